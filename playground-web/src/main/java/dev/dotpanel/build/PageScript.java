package dev.dotpanel.build;

import static java.nio.file.StandardOpenOption.APPEND;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.teavm.backend.javascript.JSModuleType;
import org.teavm.tooling.ConsoleTeaVMToolLog;
import org.teavm.tooling.TeaVMProblemRenderer;
import org.teavm.tooling.TeaVMTool;
import org.teavm.tooling.TeaVMToolException;
import org.teavm.vm.TeaVMOptimizationLevel;

/** Compiles the page's Java, or that of one of its background jobs, to a script that starts itself. */
final class PageScript {
    private PageScript() {}

    /** The names of the classes in this class folder that are background jobs. */
    static List<String> jobs(Path classes) throws IOException {
        return Step.filesIn(classes.resolve("dev/dotpanel/client")).stream()
                .map(file -> classes.relativize(file).toString().replace(File.separatorChar, '.'))
                .filter(name -> name.endsWith("Job.class") && !name.contains("$"))
                .map(name -> name.substring(0, name.lastIndexOf('.')))
                .toList();
    }

    static void compile(String mainClass, Path script) throws IOException {
        var tool = new TeaVMTool();
        tool.setMainClass(mainClass);
        tool.setTargetDirectory(script.resolve("..").normalize().toFile());
        tool.setTargetFileName(String.valueOf(script.getFileName()));
        tool.setJsModuleType(JSModuleType.UMD);
        tool.setOptimizationLevel(TeaVMOptimizationLevel.ADVANCED);
        tool.setObfuscated(System.getenv("DOTPANEL_READABLE_JS") == null);
        try {
            tool.generate();
        } catch (TeaVMToolException e) {
            throw new IOException(e);
        }
        if (!tool.getProblemProvider().getSevereProblems().isEmpty()) {
            TeaVMProblemRenderer.describeProblems(
                    tool.getDependencyInfo().getCallGraph(), tool.getProblemProvider(), new ConsoleTeaVMToolLog(false));
            throw new IOException(mainClass + " does not compile to JavaScript");
        }
        Files.writeString(script, "\nmain();\n", APPEND);
    }
}

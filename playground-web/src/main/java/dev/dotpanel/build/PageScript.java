package dev.dotpanel.build;

import static java.nio.file.StandardOpenOption.APPEND;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.teavm.backend.javascript.JSModuleType;
import org.teavm.tooling.ConsoleTeaVMToolLog;
import org.teavm.tooling.TeaVMProblemRenderer;
import org.teavm.tooling.TeaVMTool;
import org.teavm.tooling.TeaVMToolException;
import org.teavm.vm.TeaVMOptimizationLevel;

/** Compiles the page's Java to one script that starts itself. */
final class PageScript {
    private PageScript() {}

    static void compile(Path script) throws IOException {
        var tool = new TeaVMTool();
        tool.setMainClass("dev.dotpanel.client.Page");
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
            throw new IOException("the page does not compile to JavaScript");
        }
        Files.writeString(script, "\nmain();\n", APPEND);
    }
}

package dev.dotpanel.cli;

import dev.dotpanel.site.Export;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "export", description = "Writes the docs and the examples as a site that needs no server.")
final class ExportCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "DIR", description = "The folder to write into.")
    Path folder;

    @Option(
            names = "--add",
            paramLabel = "Sketch.java",
            description = "Adds your own sketch to the examples, so that it can be embedded. May be repeated.")
    List<Path> sketches = new ArrayList<>();

    @Override
    public Integer call() throws IOException {
        Main.requirePlayground("export");
        int files = Export.write(folder, sketches);
        spec.commandLine().getOut().println("Wrote " + files + " files to " + folder);
        return Main.DONE;
    }
}

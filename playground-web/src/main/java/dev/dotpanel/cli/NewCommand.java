package dev.dotpanel.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardOpenOption.CREATE_NEW;

import dev.dotpanel.catalog.Modules;
import dev.dotpanel.project.MavenProject;
import dev.dotpanel.release.Release;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "new", description = "Writes a Maven project with a small program and its test.")
@SuppressWarnings("NullAway.Init")
final class NewCommand implements Callable<Integer> {
    private static final String APP = """
            import dev.dotpanel.display.Display;
            import dev.dotpanel.input.Key;
            import dev.dotpanel.screen.Screens;
            import dev.dotpanel.ui.Menu;
            import dev.dotpanel.ui.Screen;
            import dev.dotpanel.ui.TextBox;

            /** Shows a greeting. OK opens a menu that changes it. */
            public class App {
                public static void main(String[] args) {
                    var menu = new Menu("Settings");
                    var greeting = menu.choice("Say", "Hello", "Hola", "Ciao");

                    try (var display = Display.open("@MODULE@")) {
                        var screens = new Screens(display);
                        var home = Screen.of(() -> TextBox.of(greeting.get() + "!\\nPress OK."))
                                .on(Key.OK, () -> screens.push(menu));
                        screens.run(home);
                    }
                }
            }
            """;

    private static final String TEST = """
            import static dev.dotpanel.testing.PanelAssert.assertThat;

            import dev.dotpanel.input.Key;
            import dev.dotpanel.testing.SketchRun;
            import org.junit.jupiter.api.Test;

            class AppTest {
                @Test
                void theMenuChangesTheGreeting() {
                    try (var run = SketchRun.start(App::main)) {
                        assertThat(run).containsText("Hello!");

                        run.press(Key.OK); // opens the menu
                        run.press(Key.OK, Key.UP, Key.OK); // takes the next choice
                        run.press(Key.BACK);

                        assertThat(run).containsText("Hola!").hasNoFindings();
                    }
                }
            }
            """;

    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "DIR", description = "The project's folder. It is made if it is not there.")
    Path folder;

    @Option(
            names = {"-m", "--module"},
            paramLabel = "M",
            description = "The panel; 'dotpanel modules' lists them. The default is HD44780-20x4.")
    String module = "HD44780-20x4";

    @Override
    public Integer call() throws IOException {
        String source = APP.replace("@MODULE@", Modules.named(module).name());
        String name = Objects.toString(folder.toAbsolutePath().normalize().getFileName(), "");
        var project = new MavenProject(name, source, Release.version());

        Map<Path, byte[]> files = new LinkedHashMap<>();
        project.files(TEST).forEach((path, text) -> files.put(folder.resolve(path), text.getBytes(UTF_8)));
        for (String artifact : MavenProject.ARTIFACTS) {
            files.put(folder.resolve(project.jarPath(artifact)), Release.jar(artifact));
        }
        write(files);

        spec.commandLine().getOut().println("Wrote a Maven project to " + folder + ". In that folder:");
        spec.commandLine().getOut().print("""
                  edit %s
                  dotpanel run --watch .    shows it, and again each time you save
                  mvn package               tests it, and builds target/%s.jar
                """.formatted(project.sketchPath(), project.name()));
        return Main.DONE;
    }

    /** Writes nothing unless it can write all without replacing a file. */
    private static void write(Map<Path, byte[]> files) throws IOException {
        for (Path file : files.keySet()) {
            if (Files.exists(file, NOFOLLOW_LINKS)) {
                throw new IOException(file + " exists already, so nothing was written; name a new folder");
            }
        }
        for (Path file : files.keySet()) {
            Files.createDirectories(file.toAbsolutePath().getParent());
        }
        for (var file : files.entrySet()) {
            Files.write(file.getKey(), file.getValue(), CREATE_NEW);
        }
    }
}

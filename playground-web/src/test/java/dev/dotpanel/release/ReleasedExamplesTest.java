package dev.dotpanel.release;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.dotpanel.compiler.Bytecode;
import dev.dotpanel.compiler.CompileException;
import dev.dotpanel.compiler.Javac;
import dev.dotpanel.compiler.SketchLoader;
import dev.dotpanel.input.Key;
import dev.dotpanel.testing.SketchRun;
import java.io.IOException;
import java.lang.reflect.Method;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** The examples of version 1.0, taken from git, stand for the programs that people wrote against it. */
class ReleasedExamplesTest {
    private static final String FOLDER = "95df517:playground-web/src/examples/java/";

    @TestFactory
    Stream<DynamicTest> theyCompileAndRunUnchanged() throws IOException, InterruptedException, CompileException {
        var sources = new TreeMap<String, String>();
        for (String name : git("ls-tree", "--name-only", FOLDER).lines().toList()) {
            sources.put(name, git("show", FOLDER + name));
        }
        Bytecode all = new Javac(List.of()).compile(sources);
        assertThat(all.mains()).hasSize(19);
        return all.mains().entrySet().stream()
                .map(main -> dynamicTest(
                        main.getKey(), () -> run(main.getValue(), new Bytecode(Map.ofEntries(main), all.classes()))));
    }

    private static void run(String name, Bytecode example) throws ReflectiveOperationException {
        Method main = SketchLoader.mainMethod(example);
        try (var run = SketchRun.start(args -> main.invoke(null, (Object) args))) {
            assertThat(run.emulator().glass().toString()).contains("#");
            for (Key key : Key.values()) {
                if (run.isRunning()) {
                    run.hold(key, Duration.ofMillis(200));
                }
            }
            assertThat(run.emulator().findings()).hasSize(name.equals("BrokenDriver") ? 3 : 0);
        }
    }

    private static String git(String... words) throws InterruptedException {
        var builder = new ProcessBuilder("git", "-C", System.getProperty("dotpanel.root"));
        builder.command().addAll(List.of(words));
        try {
            Process git = builder.start();
            String printed = new String(git.getInputStream().readAllBytes(), UTF_8);
            return git.waitFor() == 0 ? printed : abort("This copy lacks the git history of version 1.0");
        } catch (IOException e) {
            return abort("This needs git");
        }
    }
}

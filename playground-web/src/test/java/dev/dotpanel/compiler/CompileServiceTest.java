package dev.dotpanel.compiler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dotpanel.compiler.CompileService.Limits;
import java.io.DataOutputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

class CompileServiceTest {
    /** Each constant is twice as long as the one before, and javac folds them all. */
    private static String greedy() {
        var source = new StringBuilder("class Greedy { static final String S0 = \"0123456789\";\n");
        for (int i = 1; i <= 27; i++) {
            source.append("static final String S%d = S%d + S%d;\n".formatted(i, i - 1, i - 1));
        }
        return source + "}";
    }

    /** Javac infers the types of all these arguments together, which takes it minutes. */
    private static String endless() {
        return "import java.util.*; class Endless { Object x = Map.ofEntries(" + "Map.entry(1, 2), ".repeat(900)
                + "null); }";
    }

    @Test
    void theChildIsReplacedWhenItDiesAndEndsWithTheService() throws Exception {
        ProcessHandle last;
        try (var service = new CompileService(new Limits(160, Duration.ofSeconds(5), 4, 1 << 20), List.of())) {
            assertThat(service.compile(Sketches.saying("first"))).contains("first");
            ProcessHandle first = service.process().orElseThrow();

            assertThatThrownBy(() -> service.compile(Sketches.main("int x = " + "(".repeat(100_000) + "1;")))
                    .hasMessage("The sketch is nested too deeply to compile.");
            assertThat(service.process()).contains(first);

            first.destroyForcibly();
            assertThat(service.compile(Sketches.saying("second"))).contains("second");

            assertThatThrownBy(() -> service.compile(greedy()))
                    .hasMessage("The sketch took more than 160 MB to compile.");
            assertThat(service.compile(Sketches.saying("third"))).contains("third");

            ProcessHandle slow = service.process().orElseThrow();
            assertThatThrownBy(() -> service.compile(endless()))
                    .hasMessage("The sketch took more than 5 seconds to compile.");
            assertThat(slow.isAlive()).isFalse();
            assertThat(service.compile(Sketches.saying("fourth"))).contains("fourth");
            last = service.process().orElseThrow();
        }
        assertThat(last.isAlive()).isFalse();
    }

    @Test
    void theChildEndsWhenItsParentsPipeClosesEvenInMidCompile() throws Exception {
        Process child = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        CompilerMain.class.getName())
                .start();
        try {
            try (var pipe = new DataOutputStream(child.getOutputStream())) {
                Answer.writeText(pipe, Sketches.saying("orphan"));
            }

            assertThat(child.waitFor(1, TimeUnit.MINUTES)).isTrue();
            assertThat(child.getInputStream()).isEmpty();
        } finally {
            child.destroyForcibly();
        }
    }

    @Test
    void theCacheForgetsWhatWasUsedLongestAgo() {
        var answer = new Answer(List.of(), "x".repeat(1000));
        var cache = new AnswerCache(answer.weight() * 5L / 2);
        cache.put("a", answer);
        cache.put("b", answer);
        assertThat(cache.get("a")).isEqualTo(answer);
        cache.put("c", answer);

        assertThat(cache.get("b")).isNull();
        assertThat(cache.get("a")).isEqualTo(answer);
        assertThat(cache.get("c")).isEqualTo(answer);
    }
}

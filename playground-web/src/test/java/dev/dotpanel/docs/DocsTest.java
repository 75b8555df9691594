package dev.dotpanel.docs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.dotpanel.compiler.Bytecode;
import dev.dotpanel.compiler.CompileException;
import dev.dotpanel.compiler.Javac;
import dev.dotpanel.compiler.Sketches;
import dev.dotpanel.docs.DocPage.Fence;
import dev.dotpanel.release.Release;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/**
 * Compiles and runs every example in the docs and the README, checks its picture, and follows every link.
 *
 * <p>{@code -Ddocs.page=drawing,widgets} checks some pages only. {@code -Ddocs.accept} writes the right pictures into
 * them, an empty block included.
 */
class DocsTest {
    private static final Path ROOT = Path.of(System.getProperty("dotpanel.root"));
    private static final boolean ACCEPT = Boolean.getBoolean("docs.accept");

    private static final Pattern VERSION = Pattern.compile(
            "(?<=dotpanel-|Dotpanel |sdk-graphics:|sdk-graphics</artifactId>\\s{1,9}<version>)\\d+\\.\\d+\\.\\d+");

    private static Javac javac;

    @BeforeAll
    static void startCompiler() throws IOException {
        javac = new Javac(Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
                .map(File::new)
                .filter(entry -> entry.getName().matches("(pi4j|diozero|junit|assertj|apiguardian|opentest|core-3).*"))
                .toList());
    }

    @TestFactory
    List<DynamicTest> examples() throws IOException {
        var tests = new ArrayList<DynamicTest>();
        for (Path file : files()) {
            // From the bottom up, so that accepting a picture moves no line that is yet to be used.
            var blocks = new ArrayList<>(read(file).blocks());
            for (int i = blocks.size() - 1; i >= 0; i--) {
                Block block = blocks.get(i);
                tests.add(dynamicTest(place(file, block.line()), () -> check(file, block)));
            }
        }
        return tests;
    }

    @TestFactory
    Stream<DynamicTest> links() throws IOException {
        return files().stream()
                .map(file -> dynamicTest(place(file, 1), () -> {
                    var broken = new ArrayList<String>();
                    for (DocPage.Reference link : read(file).references()) {
                        if (!leadsSomewhere(file, URI.create(link.target()))) {
                            broken.add(place(file, link.line()) + " " + link.target());
                        }
                    }
                    assertThat(broken).as("broken links").isEmpty();
                }));
    }

    @Test
    void aJavaFileToSaveIsWhole() throws IOException {
        for (Path file : files()) {
            for (Fence fence : read(file).fences()) {
                if (fence.savedAs().endsWith(".java")) {
                    assertThat(fence.text())
                            .as(place(file, fence.line()))
                            .contains("import ", "class " + fence.savedAs().replaceAll(".*/|\\.java", ""));
                }
            }
        }
    }

    @Test
    void theDocsNameTheVersionOfThePom() throws IOException {
        for (Path file : files()) {
            String current = VERSION.matcher(Files.readString(file)).replaceAll(Release.version());
            if (Boolean.getBoolean("docs.accept")) {
                Files.writeString(file, current);
            }
            assertThat(Files.readString(file))
                    .as("%s; -Ddocs.accept writes it", file)
                    .isEqualTo(current);
        }
    }

    private static void check(Path file, Block block) throws Exception {
        String place = place(file, block.line());
        if (block.kind() == Block.Kind.FRAGMENT || block.kind() == Block.Kind.COMPILE_ONLY) {
            assertThat(block.results().stream()
                            .filter(result -> !result.format().equals("output")))
                    .as("%s does not run, so nothing would check its picture", place)
                    .isEmpty();
        }
        if (block.kind() == Block.Kind.FRAGMENT) {
            return;
        }
        try {
            Bytecode sketch = javac.compile(withSavedFiles(file, block));
            if (block.kind() != Block.Kind.COMPILE_ONLY) {
                refuseOrAccept(file, run(sketch, block, place));
            }
            // A whole build leaves this to the export in DocsCommandsIT, which compiles every one for the browser.
            if (block.kind() == Block.Kind.LIVE && System.getProperty("docs.page") != null) {
                Sketches.compiler().compile(block.source());
            }
        } catch (CompileException e) {
            List<String> lines = block.source().lines().toList();
            int line = e.errors().get(0).line();
            fail("%s: %s%n%s", place, e.errors().get(0).message(), line == 0 ? "" : lines.get(line - 1));
        }
    }

    /** An example that is to be saved may use the Java files that the page had the reader save before it. */
    private static Map<String, String> withSavedFiles(Path file, Block block) throws IOException {
        var sources = new LinkedHashMap<>(Map.of("Sketch.java", block.source()));
        List<Fence> saved = read(file).fences().stream()
                .filter(fence -> fence.savedAs().endsWith(".java") && fence.line() <= block.line())
                .toList();
        if (saved.stream().anyMatch(fence -> fence.line() == block.line())) {
            saved.subList(0, saved.size() - 1).forEach(fence -> sources.put(fence.savedAs(), fence.text()));
        }
        return sources;
    }

    private static Map<Block.Result, List<String>> run(Bytecode sketch, Block block, String place) {
        try {
            return StaleResults.of(sketch, block.results());
        } catch (ReflectiveOperationException | RuntimeException | AssertionError e) {
            throw new AssertionError(place + ": " + e.getMessage(), e);
        }
    }

    private static void refuseOrAccept(Path file, Map<Block.Result, List<String>> stale) throws IOException {
        for (Block.Result result : stale.keySet()) {
            List<String> actual = stale.get(result);
            if (!ACCEPT) {
                fail(
                        "%s is not what its example shows. Run again with -Ddocs.accept to write this there:%n%s",
                        place(file, result.line()), String.join("\n", actual));
            }
            var lines = new ArrayList<>(Files.readAllLines(file));
            String indent = lines.get(result.line() - 1).replaceFirst("\\S.*", "");
            var old = lines.subList(
                    result.line(), result.line() + (int) result.text().lines().count());
            old.clear();
            actual.forEach(row -> old.add(indent + row));
            Files.writeString(file, String.join("\n", lines) + "\n");
        }
    }

    private static boolean leadsSomewhere(Path from, URI link) throws IOException {
        if (link.isAbsolute()) {
            return true;
        }
        Path target = link.getPath().isEmpty() ? from : from.resolveSibling(link.getPath());
        return Files.exists(target)
                && (link.getFragment() == null
                        || read(target).sections().stream()
                                .anyMatch(section -> section.anchor().equals(link.getFragment())));
    }

    static List<Path> files() throws IOException {
        String only = System.getProperty("docs.page");
        try (var docs = Files.list(ROOT.resolve("docs"))) {
            return Stream.concat(Stream.of(ROOT.resolve("README.md")).filter(Files::exists), docs.sorted())
                    .filter(file -> file.toString().endsWith(".md"))
                    .filter(file -> only == null || List.of(only.split(",")).contains(name(file)))
                    .toList();
        }
    }

    static DocPage read(Path file) throws IOException {
        return new DocPage(name(file), Files.readString(file));
    }

    private static String name(Path file) {
        return file.getFileName().toString().replace(".md", "");
    }

    static String place(Path file, int line) {
        return ROOT.relativize(file) + ":" + line;
    }
}

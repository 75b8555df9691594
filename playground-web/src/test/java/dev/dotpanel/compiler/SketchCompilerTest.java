package dev.dotpanel.compiler;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SketchCompilerTest {
    private static final String MAIN = "public static void main(String[] args) {}";

    private static SketchCompiler compiler;

    @BeforeAll
    static void start() throws IOException {
        compiler = Sketches.compiler();
    }

    private static List<CompileError> errors(String source) {
        var thrown = catchThrowableOfType(CompileException.class, () -> compiler.compile(source));
        assertThat(thrown).as("a refusal").isNotNull();
        return thrown.errors();
    }

    @Test
    void errorsHaveTheirLineAndColumn() {
        assertThat(errors("class A {\n\tint x = \"s\";\n    int y = z;\n}"))
                .map(error -> error.toString().lines().findFirst().orElseThrow())
                .containsExactly(
                        "2:10: incompatible types: java.lang.String cannot be converted to int",
                        "3:13: cannot find symbol");
    }

    @Test
    void theMainClassMayHaveAnyNameAndPlace() throws Exception {
        var javac = new Javac(List.of());

        assertThat(javac.compile("package my.own; class A {" + MAIN + "} public class Żuk {" + MAIN + "}")
                        .mainClass())
                .isEqualTo("my.own.Żuk");
        assertThat(javac.compile("class A {} enum B { X; static class C {" + MAIN + "} }")
                        .mainClass())
                .isEqualTo("B$C");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "// Nothing yet.", "package a;"})
    void aSketchNeedsAMain(String source) {
        assertThat(errors(source))
                .containsExactly(
                        new CompileError(1, 1, "A sketch needs a class with: public static void main(String[] args)"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "java.lang",
                "java.own",
                "javax.own",
                "jdk.own",
                "org.teavm.jso",
                "org . teavm./**/metaprogramming",
                "org.te\\u0061vm.interop",
                "org.threeten.bp",
                "dev.dotpanel",
                "dev.dotpanel.worker"
            })
    void aLibrarysPackageIsRefused(String name) {
        assertThat(errors("\npackage " + name + "; class A {" + MAIN + "}"))
                .singleElement()
                .asString()
                .startsWith("2:9: The package")
                .contains("belongs to a library");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "org.teavm.jso.JSBody",
                "org.teavm.metaprogramming.Meta",
                "com.google.gson.Gson",
                "com.diozero.api.I2CDevice",
                "dev.dotpanel.worker.SketchRuntime",
                "dev.dotpanel.cli.Main"
            })
    void onlyTheSdkIsOnTheClassPath(String name) {
        assertThat(errors("import " + name + "; class A {" + MAIN + "}").get(0).message())
                .contains("does not exist");
    }

    @Test
    void aSketchDoesNotRunWhileItIsCompiled() throws Exception {
        compiler.compile("class Eager { static { System.setProperty(\"sketch.ran\", \"yes\"); }" + MAIN + "}");

        assertThat(System.getProperty("sketch.ran")).isNull();
    }

    @Test
    void whatTheBrowserLacksGetsAPlainMessageAtItsLine() {
        assertThat(errors(Sketches.main("\n\n  java.util.concurrent.ForkJoinPool.commonPool();")))
                .containsExactly(new CompileError(
                        3,
                        3,
                        "java.util.concurrent.ForkJoinPool is not available in the browser."
                                + " The sketch can still run on a JVM, with dotpanel run."));
        assertThat(errors(Sketches.main("\nRuntime.getRuntime().addShutdownHook(null);")))
                .singleElement()
                .asString()
                .startsWith("2:1: java.lang.Runtime.addShutdownHook(Thread) is not available in the browser.");
        assertThat(errors("class A { static native void f();\n public static void main(String[] a) {\n f(); } }"))
                .singleElement()
                .asString()
                .startsWith("3:2: A.f() is not available in the browser.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            switch (args) { case null -> {} default -> {} }                         | has no patterns or null in a switch
            switch ((Object) args) { case String s when s.isEmpty() -> {} }         | has no patterns or null in a switch
            record P(int x) {} if ((Object) args instanceof P(int x)) {}            | has no record patterns
            Runnable r = () -> { for (var _ : args) {} };                           | does not take _ as a name
            IO.println("hi");                                                       | has no class IO
            java.util.List.of(1).getFirst();                                        | does not have this getFirst
            Math.clamp(1, 2, 3);                                                    | does not have this clamp
            Thread.sleep(java.time.Duration.ZERO);                                  | has no Thread.sleep for a Duration
            class B { B() { int x = 1; super(); } }                                 | does not allow this
            """)
    void newerJavaIsNamedAtItsLineWhicheverJdkRuns(String statement, String message) {
        assertThat(errors(Sketches.main("\n" + statement)).get(0))
                .satisfies(error -> assertThat(error.line()).isEqualTo(2))
                .satisfies(error -> assertThat(error.message()).startsWith("Sketches are Java 17, which " + message));
    }

    @ParameterizedTest
    @ValueSource(strings = {"// {\nvoid main() { IO.println(\"}\"); }", "class A {\n void main(String[] args) {} }"})
    void aNewerKindOfMainIsToldWhatJava17Needs(String source) {
        assertThat(errors(source))
                .singleElement()
                .asString()
                .startsWith("2:")
                .contains("Sketches are Java 17", "public static void main(String[] args)");
    }

    @ParameterizedTest
    @ValueSource(strings = {"class Pair {} new Pair().getFirst();", "int x = \"case null ->\";", "} }"})
    void anOrdinaryMistakeIsNotBlamedOnNewerJava(String statement) {
        assertThat(errors(Sketches.main(statement)))
                .noneMatch(error -> error.message().contains("Java 17"));
    }

    @Test
    void aScriptCarriesOnlyTheLocalesAndTablesThatItNeeds() throws Exception {
        assertThat(compiler.compile(Sketches.saying("plain"))).doesNotContain("sketchLocales");
        assertThat(compiler.compile(Sketches.main("System.out.printf(java.util.Locale.FRANCE, \"%.1f\", 1.5);")))
                .contains("fr-FR")
                .doesNotContain("de-DE", "janvier", "New_York");
    }

    @Test
    void nothingOfOneSketchReachesTheNext() throws Exception {
        String withLambda = "Runnable r = () -> System.out.println(\"%s\"); r.run(); Thread.sleep(1);";
        String before = compiler.compile(Sketches.main(withLambda.replace("%s", "mine")));
        compiler.compile(Sketches.main(withLambda.replace("%s", "secret")) + " class Hidden {}");

        assertThat(compiler.compile(Sketches.main(withLambda.replace("%s", "mine"))))
                .contains("mine")
                .doesNotContain("secret")
                .hasSameSizeAs(before);
        assertThat(errors(Sketches.main("new Hidden();")).get(0).message()).contains("cannot find symbol");
    }

    @ParameterizedTest
    @ValueSource(strings = {"class java", "package dev; class dotpanel", "package org; class teavm"})
    void aClassNamedLikeALibrarysPackageIsStillASketchs(String declaration) throws Exception {
        String source = declaration + " { public static void main(String[] args) { System.out.println(\"WORD\"); } }";
        compiler.compile(source.replace("WORD", "secret"));

        assertThat(compiler.compile(source.replace("WORD", "mine")))
                .contains("mine")
                .doesNotContain("secret");
    }

    @Test
    void aWarmCompilerWritesWhatAColdOneDoes() throws Exception {
        String drawing = "GraphicDisplay.open(Modules.G1216).draw(canvas -> { canvas.text(\"a\", 1, 2); %s });";
        compiler.compile(Sketches.main(drawing.replace("%s", "try { Thread.sleep(1); } catch (Exception e) {}")));
        String plain = Sketches.main(drawing.replace("%s", ""));

        assertThat(compiler.compile(plain)).isEqualTo(new SketchCompiler().compile(plain));
    }

    @Test
    void aDesktopOrDeviceCallIsBlamedAtTheSketchsLine() {
        assertThat(errors(Sketches.main("\ndev.dotpanel.asset.ImageFile.read(java.nio.file.Path.of(\"a.png\"));")))
                .singleElement()
                .asString()
                .startsWith(
                        "2:1: dev.dotpanel.asset.ImageFile.read(Path) is not available in the browser, because it needs");
    }

    /** It uses internal classes, and no other test would notice when they change. */
    @Test
    void thePageBenchmarksSketchCompiles() throws Exception {
        try (var in = getClass().getResourceAsStream("/dev/dotpanel/client/Timings.java.txt")) {
            assertThat(new Javac(List.of())
                            .compile(new String(in.readAllBytes(), UTF_8))
                            .mainClass())
                    .isEqualTo("Timings");
        }
    }

    @Test
    void aSketchThatOnlyDrawsCarriesNoEmulatorAndNoDesktop() throws Exception {
        String opening = "try (var lcd = TextDisplay.open(Modules.L2034%s)) { lcd.show(\"\" + lcd.getClass()); }";

        assertThat(compiler.compile(Sketches.main(opening.replace("%s", ""))))
                .contains("TextDisplay")
                .doesNotContain("Ks0066Chip", "LocalHost", "ServiceLoader");
        assertThat(compiler.compile(
                        Sketches.main(opening.replace("%s", ", Display.connect(Modules.L2034).withPolling()"))))
                .contains("Ks0066Chip");
    }
}

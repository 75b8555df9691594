package dev.dotpanel.client.completion;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dotpanel.client.completion.ApiType.Member;
import java.util.List;
import org.junit.jupiter.api.Test;

class CompleterTest {
    private final Completer completer = new Completer(List.of(
            type("Display", List.of(), method("nextFrame", false, "boolean", "int rate")),
            type(
                    "GraphicDisplay",
                    List.of("Display"),
                    method("open", true, "GraphicDisplay", "GraphicModule module"),
                    method("draw", false, "void", "Consumer<? super Canvas> drawing")),
            type(
                    "Canvas",
                    List.of(),
                    method("dot", false, "void", "int x", "int y"),
                    method("inverted", false, "Canvas")),
            type("Modules", List.of(), new Member("G1216", false, true, "GraphicModule", List.of(), ""))));

    @Test
    void aTypeOffersItsStaticMembers() {
        assertThat(captions("GraphicDisplay.op")).containsExactly("open(module)");
        assertThat(captions("open(Modules.")).containsExactly("G1216");
    }

    @Test
    void aVariableOffersItsOwnAndInheritedMembers() {
        assertThat(captions("void f(GraphicDisplay d) { d.")).containsExactly("draw(drawing)", "nextFrame(rate)");
    }

    @Test
    void followsVarLambdasAndChains() {
        assertThat(captions("""
                        try (var lcd = GraphicDisplay.open(Modules.G1216)) {
                            lcd.draw(c -> {
                                c.dot(')', ")".length()); // c -> (
                                c.inverted()
                                    .d""")).containsExactly("dot(x, y)", "inverted()");
    }

    @Test
    void aMethodIsInsertedWithAStopForEachArgument() {
        assertThat(completer.suggest("Canvas c; c.").get(0).snippet()).isEqualTo("dot(${1:x}, ${2:y})");
    }

    @Test
    void aTypeBringsItsImportOnlyWhenItIsMissing() {
        assertThat(completer.suggest("import sdk.Canvas; class A { Gr"))
                .extracting(Suggestion::missingImport)
                .containsExactly("import sdk.Display;", "import sdk.GraphicDisplay;", "", "import sdk.Modules;");
        assertThat(completer.suggest("import sdk.*; class A { Gr"))
                .extracting(Suggestion::missingImport)
                .containsOnly("");
    }

    @Test
    void aSmallLetterOffersTheFilesOwnWords() {
        assertThat(captions("Canvas canvas; int count = a.cos(12); c")).containsExactly("canvas", "count");
        assertThat(captions("int count = 12 + 1")).isEmpty();
    }

    @Test
    void offersNothingWhereItCannotTell() {
        for (String source : List.of("// Modules.", "\"Modules.", "/* Mod", "1.", ".", ").", "var a = a.", "x -> x.")) {
            assertThat(captions(source)).as(source).isEmpty();
        }
    }

    private List<String> captions(String source) {
        return completer.suggest(source).stream().map(Suggestion::caption).toList();
    }

    private static ApiType type(String name, List<String> supers, Member... members) {
        return new ApiType(name, "sdk", "", supers, List.of(members));
    }

    private static Member method(String name, boolean isStatic, String type, String... parameters) {
        return new Member(name, true, isStatic, type, List.of(parameters), "");
    }
}

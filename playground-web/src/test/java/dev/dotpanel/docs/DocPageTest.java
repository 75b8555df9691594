package dev.dotpanel.docs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dotpanel.compiler.Javac;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DocPageTest {
    private static final String HELLO = """
            ```java
            try (var lcd = TextDisplay.open(Modules.hd44780(8, 1))) {
                lcd.show("Hi <b>");
            }
            ```
            """;

    private static Block block(String markdown) {
        return new DocPage("page", markdown).blocks().get(0);
    }

    private static boolean matches(String markdown) throws Exception {
        Block block = block(markdown);
        return StaleResults.of(new Javac(List.of()).compile(block.source()), block.results())
                .isEmpty();
    }

    @Test
    void statementsBecomeAFileWithTheImportsThatTheyNeed() {
        assertThat(block("```java\nvar all = new ArrayList<LcdModule>();\n\nall.clear();\n```")
                        .source())
                .isEqualTo("""
                        import dev.dotpanel.catalog.*;
                        import java.util.ArrayList;

                        public class Sketch {
                            public static void main(String[] args) throws Exception {
                                var all = new ArrayList<LcdModule>();

                                all.clear();
                            }
                        }
                        """);
    }

    @Test
    void aStalePictureIsCaught() throws Exception {
        assertThat(matches(HELLO + "```screen\n|Hi <b>  |\n```")).isTrue();
        assertThat(matches(HELLO + "```screen\n|Ho <b>  |\n```")).isFalse();
        assertThat(matches(HELLO + "```dots\n#...#\n#...#\n#...#\n#####\n```")).isTrue();
        assertThat(matches(HELLO + "```dots\n#...#\n#...#\n#####\n```")).isFalse();
        assertThat(matches(HELLO + "```dots\n```")).isFalse();
    }

    @Test
    void aLoopMayShowAnyEarlyFrameButAnExampleThatEndsOnlyItsLast() throws Exception {
        String counting = """
                ```java
                var lcd = TextDisplay.open(Modules.hd44780(1, 1));
                for (int i = 0; i < END && lcd.nextFrame(1); i++) {
                    lcd.show("" + i);
                }
                System.out.println("done");
                ```
                """;

        assertThat(matches(counting.replace("END", "99") + "```screen\n|2|\n```"))
                .isTrue();
        assertThat(matches(counting.replace("END", "99") + "```screen\n|8|\n```"))
                .isFalse();
        assertThat(matches(counting.replace("END", "3") + "```screen\n|1|\n```"))
                .isFalse();
        assertThat(matches(counting.replace("END", "3") + "```screen\n|2|\n```\n```output\ndone\n```"))
                .isTrue();
        assertThat(matches(counting.replace("END", "3") + "```output\nundone\n```"))
                .isFalse();
    }

    @Test
    void anExampleStaysTextInThePage() {
        assertThat(new DocPage("page", HELLO).html())
                .contains("data-script=\"examples/page-1.js\"", "&quot;Hi &lt;b&gt;&quot;")
                .doesNotContain("<b>");
    }

    @Test
    void aMisspeltKindOfBlockIsRefused() {
        assertThatThrownBy(() -> block("\n```java compileonly\n```"))
                .hasMessageContainingAll("page.md:2", "compileonly");
    }

    @Test
    void linksLeadToTheSitesOwnPages() {
        String html = new DocPage("page", """
                [a](drawing.md#lines) [b](README.md) [c](../playground-web/src/examples/java/Clock.java)
                [d](../pom.xml) `Modules.named` `String`
                """).html();

        assertThat(html).isEqualTo("""
                <p><a href="drawing.html#lines">a</a> <a href="index.html">b</a> <a href="../index.html#example=Clock">c</a>
                d <a href="../javadoc/dev/dotpanel/catalog/Modules.html"><code>Modules.named</code></a> <code>String</code></p>
                """);
    }

    @Test
    void anchorsAreGitHubs() {
        var page = new DocPage("page", "# The 5 V warning!\n## `run --watch`\n## Größe\n## Größe");

        assertThat(page.sections())
                .extracting(DocPage.Section::anchor)
                .containsExactly("the-5-v-warning", "run---watch", "größe", "größe-1");
    }

    @Test
    void theIndexIsTheNavigation(@TempDir Path folder) throws Exception {
        Files.writeString(folder.resolve("README.md"), "# Docs\n## Start\n- [Second](b.md)\n- [First](a.md)");
        for (String name : List.of("a", "b", "c")) {
            Files.writeString(folder.resolve(name + ".md"), "# Page " + name + "\nAbout *" + name + "*.");
        }
        var manual = new Manual(folder);

        assertThat(manual.chapters()).extracting(Manual.Chapter::title).containsExactly("Start", "More");
        assertThat(manual.searchIndex())
                .containsExactly(
                        new Manual.Found("Second", "Page b", "b.html", "About b."),
                        new Manual.Found("First", "Page a", "a.html", "About a."),
                        new Manual.Found("Page c", "Page c", "c.html", "About c."));
    }
}

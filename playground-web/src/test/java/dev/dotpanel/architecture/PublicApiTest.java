package dev.dotpanel.architecture;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the SDK exports is kept for ever, so it is listed in api.txt, documented, and free of internal types. */
class PublicApiTest {
    private static final Path ROOT = Path.of(System.getProperty("dotpanel.root"));
    private static final Path LISTING = ROOT.resolve("playground-web/src/test/resources/api.txt");

    private static Api api;

    @BeforeAll
    static void readTheSources() throws IOException {
        api = Api.ofSdk(ROOT);
    }

    @Test
    void nothingListedIsGoneAndNothingIsAddedByAccident() throws IOException {
        var listed = Files.readAllLines(LISTING);
        assertThat(api.listing()).as("programs may be using these").containsAll(listed);

        if (Boolean.getBoolean("api.accept")) {
            Files.write(LISTING, api.listing());
        }
        assertThat(Files.readAllLines(LISTING))
                .as("run with -Dapi.accept if these are to be kept for ever")
                .containsAll(api.listing());
    }

    @Test
    void everythingHasJavadoc() {
        assertThat(api.members.keySet())
                .filteredOn(line -> {
                    Element element = api.members.get(line);
                    boolean written = api.trees.getTree(element) != null && !isRecordConstructor(element);
                    return written
                            && element.getAnnotation(Override.class) == null
                            && api.elements.getDocComment(element) == null;
                })
                .isEmpty();
    }

    /** A record's own Javadoc describes its components. */
    private static boolean isRecordConstructor(Element element) {
        return element.getKind() == ElementKind.CONSTRUCTOR
                && element.getEnclosingElement().getKind() == ElementKind.RECORD;
    }

    @Test
    void noSignatureNamesAnInternalType() {
        var packageOfOurs = Pattern.compile("dev\\.dotpanel(\\.[a-z]+)+");

        assertThat(api.members.keySet())
                .filteredOn(line ->
                        packageOfOurs.matcher(line).results().anyMatch(name -> !api.packages.contains(name.group())))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '>', textBlock = """
            class A {}                                    > final class A {}
            class A {}                                    > abstract class A {}
            class A {}                                    > sealed class A {} final class B extends A {}
            interface A {}                                > sealed interface A {} record B() implements A {}
            class A { public void m() {} }                > class A { public final void m() {} }
            class A { public void m() {} }                > class A { protected void m() {} }
            abstract class A { public void m() {} }       > abstract class A { public abstract void m(); }
            abstract class A {}                           > abstract class A { public abstract void m(); }
            interface A { default void m() {} }           > interface A { void m(); }
            interface A { void m(); }                     > interface A { void m(); void n(); }
            interface A { void m(); }                     > interface A extends Runnable { void m(); }
            sealed interface A { record B() implements A {} } > sealed interface A { record B() implements A {} record C() implements A {} }
            """)
    void aChangeThatCouldBreakAProgramLosesALine(String before, String after, @TempDir Path folder) throws IOException {
        assertThat(listing(after, folder).containsAll(listing(before, folder))).isFalse();
    }

    @Test
    void aDefaultMethodOnlyAddsALine(@TempDir Path folder) throws IOException {
        assertThat(listing("interface A { void m(); default void n() {} }", folder))
                .containsAll(listing("interface A { void m(); }", folder))
                .contains("p.A#n() void");
    }

    private static List<String> listing(String type, Path folder) throws IOException {
        Path source = Files.writeString(folder.resolve("A.java"), "package p; public " + type);
        return new Api(List.of(source), List.of("p")).listing();
    }
}

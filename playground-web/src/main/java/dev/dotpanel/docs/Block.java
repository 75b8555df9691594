package dev.dotpanel.docs;

import java.util.List;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A Java example in a page.
 *
 * @param id unique in the docs, such as drawing-3
 * @param line where its opening fence is
 * @param results the blocks that follow it and say what it shows or prints
 */
public record Block(String id, int line, Kind kind, String code, List<Result> results) {
    private static final Pattern WHOLE_FILE =
            Pattern.compile("(?m)\\bstatic void main\\(|^public (final )?class |^\\s*@Test\\b");
    private static final Pattern TYPE_NAME = Pattern.compile("\\b[A-Z]\\w*[a-z]\\w*");

    /** How far an example is taken, by the word after {@code java} on its fence. */
    public enum Kind {
        /** No word: it runs on a JVM and in the page. */
        LIVE(""),
        /** It runs on a JVM only. */
        JVM("jvm"),
        /** It needs hardware or files to run. */
        COMPILE_ONLY("compile-only"),
        /** It is not even compiled. */
        FRAGMENT("fragment");

        private final String word;

        Kind(String word) {
            this.word = word;
        }

        static Kind of(String word, String place) {
            for (Kind kind : values()) {
                if (kind.word.equals(word)) {
                    return kind;
                }
            }
            throw new IllegalArgumentException(
                    place + ": a java block is plain, jvm, compile-only or fragment, not \"" + word + "\"");
        }
    }

    /** A {@code dots}, {@code screen} or {@code output} block, and the line of its opening fence. */
    public record Result(String format, int line, String text) {}

    /** The example as a file: statements are put in a main method, under the imports that they need. */
    public String source() {
        if (WHOLE_FILE.matcher(code).find() && code.contains("import dev.dotpanel.")) {
            return code;
        }
        var imports = new TreeSet<String>();
        TYPE_NAME
                .matcher(code)
                .results()
                .forEach(word ->
                        TypeNames.importFor(word.group()).ifPresent(name -> imports.add("import " + name + ";")));
        code.lines().filter(Block::isImport).forEach(imports::add);
        String body = code.lines()
                        .filter(text -> !isImport(text))
                        .collect(Collectors.joining("\n"))
                        .strip()
                + "\n";
        String header = imports.isEmpty() ? "" : String.join("\n", imports) + "\n\n";
        if (WHOLE_FILE.matcher(body).find()) {
            return header + body;
        }
        return header + "public class Sketch {\n    public static void main(String[] args) throws Exception {\n"
                + body.replaceAll("(?m)^(?=.)", " ".repeat(8)) + "    }\n}\n";
    }

    private static boolean isImport(String line) {
        return line.startsWith("import ");
    }
}

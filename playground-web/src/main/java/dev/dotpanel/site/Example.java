package dev.dotpanel.site;

import dev.dotpanel.textfile.TextInput;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;

/**
 * One of the playground's example sketches.
 *
 * @param name its class's name
 * @param title the first sentence of its class's Javadoc, without the full stop
 * @param description the rest of that paragraph
 * @param module the first catalog constant that it names, or ""
 */
public record Example(String name, String title, String description, String module, String source) {
    private static final Pattern JAVADOC = Pattern.compile("(?ms)^/\\*\\*(.*?)(?:\\*/|<p>)");
    private static final Pattern MODULE = Pattern.compile("\\bModules\\.([A-Z][A-Z0-9_]+)");

    /** Reads the sketches in a folder's java/, in the order of its order.txt; those that are not in it come last. */
    public static List<Example> readAll(Path folder) throws IOException {
        List<String> order = Files.readAllLines(folder.resolve("order.txt"));
        var examples = new ArrayList<Example>();
        try (var files = Files.newDirectoryStream(folder.resolve("java"), "*.java")) {
            for (Path file : files) {
                examples.add(read(file));
            }
        }
        examples.sort(Comparator.comparing((Example example) -> !order.contains(example.name))
                .thenComparing(example -> order.indexOf(example.name))
                .thenComparing(Example::name));
        return examples;
    }

    /** Reads a sketch, which is named after its file. */
    public static Example read(Path file) throws IOException {
        return of(
                String.valueOf(file.getFileName()).replaceFirst("(?i)\\.java$", ""),
                TextInput.decode(Files.readAllBytes(file)));
    }

    /** Takes the title and the rest from the source. With no Javadoc, the title is the name. */
    public static Example of(String name, String source) {
        var javadoc = JAVADOC.matcher(source);
        String[] sentences = (javadoc.find() ? javadoc.group(1) : name)
                .replaceAll("(?m)^\\s*\\*", "")
                .replaceAll("\\{@\\w+\\s+([^}]*)}", "$1")
                .replaceAll("\\s+", " ")
                .strip()
                .split("\\.( |$)", 2);
        var module = MODULE.matcher(source);
        return new Example(
                name,
                sentences[0],
                sentences.length > 1 ? sentences[1] : "",
                module.find() ? module.group(1) : "",
                source);
    }
}

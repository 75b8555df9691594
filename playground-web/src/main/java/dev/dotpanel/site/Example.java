package dev.dotpanel.site;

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

    /** Reads the title and the rest from the source. */
    public static Example of(String name, String source) {
        var javadoc = JAVADOC.matcher(source);
        if (!javadoc.find()) {
            throw new IllegalArgumentException("the example " + name + " has no class Javadoc to take a title from");
        }
        String[] sentences = javadoc.group(1)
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

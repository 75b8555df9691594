package dev.dotpanel.preview;

import dev.dotpanel.catalog.LcdModule;
import dev.dotpanel.catalog.Look;
import dev.dotpanel.render.ColorScheme;
import dev.dotpanel.render.Lag;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What the user asked of a run. Each setting comes from the command line, else from the system property {@code
 * dotpanel.NAME}, else from the environment's {@code DOTPANEL_NAME}.
 *
 * @param connections the real panel for each display that has one, by its number: connect, connect2 and so on
 * @param mode where to show the preview; null to choose
 * @param save the PNG or GIF file to keep the run in
 * @param seconds when to stop the application; infinite for never
 */
public record Settings(
        Map<Integer, String> connections,
        @Nullable Mode mode,
        @Nullable Path save,
        double seconds,
        Lag lag,
        @Nullable ColorScheme colors) {

    private static final int MOST_CONNECTIONS = 16;

    /** Where a preview is shown. */
    public enum Mode {
        WINDOW,
        TERMINAL,
        LOG,
        NONE
    }

    /** Reads the settings, with those given taking precedence. */
    public static Settings read(Map<String, String> given) {
        return parse(name -> {
            // Connections that are given replace all of the environment's, not just the first.
            if (name.startsWith("connect") && given.containsKey("connect")) {
                return given.getOrDefault(name, "").strip();
            }
            String value = given.getOrDefault(name, System.getProperty("dotpanel." + name));
            value = value != null ? value : System.getenv("DOTPANEL_" + name.toUpperCase(Locale.ROOT));
            return value == null ? "" : value.strip();
        });
    }

    /** The source gives an empty string for what is not set. */
    static Settings parse(Function<String, String> source) {
        var connections = new TreeMap<Integer, String>();
        for (int number = 1; number <= MOST_CONNECTIONS; number++) {
            String connection = source.apply(number == 1 ? "connect" : "connect" + number);
            if (!connection.isEmpty()) {
                connections.put(number, connection);
            }
        }
        String seconds = source.apply("seconds");
        String lag = source.apply("lag");
        return new Settings(
                connections,
                choice("preview", source.apply("preview"), Mode.values()),
                file(source.apply("save")),
                seconds.isEmpty() ? Double.POSITIVE_INFINITY : number(seconds, 0.001, 1e9, "seconds is a time above 0"),
                lag.equalsIgnoreCase("off")
                        ? Lag.NONE
                        : Lag.at(lag.isEmpty() ? 25 : number(lag, -20, 70, "lag is off, or -20 to 70 degrees Celsius")),
                choice("colors", source.apply("colors"), ColorScheme.values()));
    }

    /** The first display's real panel, or null if it is to be previewed. */
    public @Nullable String connect() {
        return connections.get(1);
    }

    Look look(LcdModule module) {
        return colors == null ? module.look() : colors.applyTo(module.look());
    }

    static boolean isGif(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(".gif");
    }

    private static @Nullable Path file(String name) {
        if (name.isEmpty()) {
            return null;
        }
        Path file = Path.of(name);
        if (!isGif(file) && !name.toLowerCase(Locale.ROOT).endsWith(".png")) {
            throw new IllegalArgumentException("The setting save names a .png or .gif file, not '" + name + "'");
        }
        Path folder = file.toAbsolutePath().getParent();
        if (folder == null || !Files.isDirectory(folder) || !Files.isWritable(folder) || Files.isDirectory(file)) {
            throw new IllegalArgumentException("Cannot save " + name + ": it is not a file in a writable folder");
        }
        return file;
    }

    private static double number(String text, double least, double most, String rule) {
        double value = text.matches("[-+]?\\d*\\.?\\d+") ? Double.parseDouble(text) : Double.NaN;
        if (!(value >= least && value <= most)) {
            throw new IllegalArgumentException("The setting " + rule + ", not '" + text + "'");
        }
        return value;
    }

    private static <E extends Enum<E>> @Nullable E choice(String setting, String text, E[] choices) {
        for (E choice : choices) {
            if (choice.name().equalsIgnoreCase(text)) {
                return choice;
            }
        }
        if (!text.isEmpty()) {
            throw new IllegalArgumentException("The setting " + setting + " is one of "
                    + Arrays.toString(choices).toLowerCase(Locale.ROOT) + ", not '" + text + "'");
        }
        return null;
    }
}

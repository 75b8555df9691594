package dev.dotpanel.jdk;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;

/**
 * The words and symbols of locales, which the compiler copies from its own JVM into the script: for the locales that
 * the sketch names, and of those only the tables whose method here it can reach.
 */
public final class LocaleFacts {
    /** A sketch's default locale, which stands in for any that the script lacks. */
    public static final String DEFAULT = "en-US";

    private static final List<String> TOLD = new ArrayList<>();

    private LocaleFacts() {}

    /** A symbol or a pattern for numbers. */
    public static String number(Locale locale, String key) {
        return Objects.requireNonNull(find(tag(locale), key, 0));
    }

    public static char symbol(Locale locale, String key) {
        return number(locale, key).charAt(0);
    }

    /** A list of names or patterns for dates and times; empty if there is none. */
    public static String[] dates(Locale locale, String key) {
        String tag = tag(locale);
        var texts = new ArrayList<String>();
        for (String text = find(tag, key, 0); text != null; text = find(tag, key, texts.size())) {
            texts.add(text);
        }
        return texts.toArray(new String[0]);
    }

    public static String zone(Locale locale, String id, boolean summer, boolean full) {
        return named(locale, id, (summer ? 2 : 0) + (full ? 0 : 1), "time zone", id);
    }

    /** Column 0 is its symbol, 1 its name, 2 its number of decimals, and 3 its numeric code. */
    public static String currency(Locale locale, String code, int column) {
        return named(locale, code, column, "currency", column < 2 ? code : "2");
    }

    /** Column 0 is the other locale's whole name, 1 its language's and 2 its country's. */
    public static String name(Locale locale, Locale other, int column) {
        return named(locale, "name:" + other.toLanguageTag(), column, "locale", other.toLanguageTag());
    }

    private static String named(Locale locale, String key, int column, String kind, String otherwise) {
        String text = find(tag(locale), key, column);
        if (text == null) {
            tell("name for the " + kind + " " + key.substring(key.indexOf(':') + 1), "its code");
        }
        return text == null ? otherwise : text;
    }

    private static String tag(Locale locale) {
        String tag = locale.toLanguageTag();
        if (has(tag)) {
            return tag;
        }
        tell("words for the locale " + tag, "those of " + DEFAULT);
        return DEFAULT;
    }

    private static void tell(String missing, String instead) {
        if (!TOLD.contains(missing)) {
            TOLD.add(missing);
            StackTraceElement caller = Surroundings.caller();
            Surroundings.warn(
                    "The browser has no " + missing + ", so it shows " + instead + ". To get the JVM's result, write"
                            + " that code in the sketch, as one string.",
                    caller == null ? 0 : caller.getLineNumber());
        }
    }

    @JSBody(params = "tag", script = "return tag in self.sketchLocales;")
    private static native boolean has(String tag);

    /** Keys that have the same row are stored as one, with spaces between them. */
    @JSBody(
            params = {"tag", "key", "column"},
            script = "var table = self.sketchLocales[tag];"
                    + "var row = table[key] || table[Object.keys(table).find(function(keys) {"
                    + "  return keys.split(' ').includes(key); })];"
                    + "return row && column < row.length ? row[column] : null;")
    private static native @Nullable String find(String tag, String key, int column);
}

package dev.dotpanel.jdk.util;

import dev.dotpanel.jdk.LocaleFacts;
import dev.dotpanel.jdk.Whole;
import java.util.ArrayList;
import java.util.Locale;
import java.util.Objects;
import java.util.StringTokenizer;
import org.jspecify.annotations.Nullable;

/** A locale's codes. Its words are in {@link LocaleFacts}. */
@Whole
final class JdkLocale {
    public static final JdkLocale ROOT = new JdkLocale("");
    public static final JdkLocale ENGLISH = new JdkLocale("en");
    public static final JdkLocale FRENCH = new JdkLocale("fr");
    public static final JdkLocale GERMAN = new JdkLocale("de");
    public static final JdkLocale ITALIAN = new JdkLocale("it");
    public static final JdkLocale JAPANESE = new JdkLocale("ja");
    public static final JdkLocale KOREAN = new JdkLocale("ko");
    public static final JdkLocale CHINESE = new JdkLocale("zh");
    public static final JdkLocale US = new JdkLocale("en", "US");
    public static final JdkLocale UK = new JdkLocale("en", "GB");
    public static final JdkLocale CANADA = new JdkLocale("en", "CA");
    public static final JdkLocale CANADA_FRENCH = new JdkLocale("fr", "CA");
    public static final JdkLocale FRANCE = new JdkLocale("fr", "FR");
    public static final JdkLocale GERMANY = new JdkLocale("de", "DE");
    public static final JdkLocale ITALY = new JdkLocale("it", "IT");
    public static final JdkLocale JAPAN = new JdkLocale("ja", "JP");
    public static final JdkLocale KOREA = new JdkLocale("ko", "KR");
    public static final JdkLocale CHINA = new JdkLocale("zh", "CN");
    public static final JdkLocale PRC = CHINA;
    public static final JdkLocale SIMPLIFIED_CHINESE = CHINA;
    public static final JdkLocale TAIWAN = new JdkLocale("zh", "TW");
    public static final JdkLocale TRADITIONAL_CHINESE = TAIWAN;

    private static JdkLocale defaultLocale = US;

    private final String language;
    private final String script;
    private final String country;
    private final String variant;
    private final String tag;

    enum Category {
        DISPLAY,
        FORMAT
    }

    public JdkLocale(String language) {
        this(language, "");
    }

    public JdkLocale(String language, String country) {
        this(language, country, "");
    }

    public JdkLocale(String language, String country, String variant) {
        this(language, "", country, variant);
    }

    /** These are the versions of toLowerCase and toUpperCase that need no locale. */
    @SuppressWarnings("StringCaseLocaleUsage")
    private JdkLocale(String language, String script, String country, String variant) {
        this.language = language.toLowerCase();
        this.script = script.isEmpty()
                ? ""
                : script.substring(0, 1).toUpperCase() + script.substring(1).toLowerCase();
        this.country = country.toUpperCase();
        this.variant = variant;
        boolean wellFormed = language.length() >= 2 && language.indexOf('_') < 0 && language.indexOf('-') < 0;
        tag = (wellFormed ? this.language : "und")
                + after("-", this.script)
                + after("-", this.country)
                + after("-", variant);
    }

    private static String after(String separator, String part) {
        return part.isEmpty() ? "" : separator + part;
    }

    /** Whatever follows the country is kept as the variant. */
    public static JdkLocale forLanguageTag(String tag) {
        var parts = new ArrayList<String>();
        for (var tokens = new StringTokenizer(tag, "-"); tokens.hasMoreTokens(); ) {
            parts.add(tokens.nextToken());
        }
        if (parts.isEmpty() || parts.get(0).indexOf('_') >= 0) {
            return ROOT;
        }
        String language = parts.remove(0);
        String script = !parts.isEmpty() && parts.get(0).length() == 4 ? parts.remove(0) : "";
        String country = !parts.isEmpty() && parts.get(0).length() / 2 == 1 ? parts.remove(0) : "";
        return new JdkLocale(language.equals("und") ? "" : language, script, country, String.join("-", parts));
    }

    public static JdkLocale getDefault() {
        return defaultLocale;
    }

    public static JdkLocale getDefault(Category unused) {
        return defaultLocale;
    }

    public static void setDefault(JdkLocale locale) {
        defaultLocale = Objects.requireNonNull(locale);
    }

    public String getLanguage() {
        return language;
    }

    public String getScript() {
        return script;
    }

    public String getCountry() {
        return country;
    }

    public String getVariant() {
        return variant;
    }

    public String toLanguageTag() {
        return tag;
    }

    public String getDisplayName() {
        return getDisplayName(Locale.getDefault());
    }

    public String getDisplayName(Locale in) {
        return LocaleFacts.name(in, (Locale) (Object) this, 0);
    }

    public String getDisplayLanguage() {
        return getDisplayLanguage(Locale.getDefault());
    }

    public String getDisplayLanguage(Locale in) {
        return LocaleFacts.name(in, (Locale) (Object) this, 1);
    }

    public String getDisplayCountry() {
        return getDisplayCountry(Locale.getDefault());
    }

    public String getDisplayCountry(Locale in) {
        return LocaleFacts.name(in, (Locale) (Object) this, 2);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof JdkLocale locale && language.equals(locale.language) && tag.equals(locale.tag);
    }

    @Override
    public int hashCode() {
        return tag.hashCode();
    }

    @Override
    public String toString() {
        return language + after("_", country + after("_", variant) + after("_#", script));
    }
}

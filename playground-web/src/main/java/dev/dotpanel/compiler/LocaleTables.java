package dev.dotpanel.compiler;

import com.google.gson.GsonBuilder;
import dev.dotpanel.jdk.LocaleFacts;
import java.text.DateFormatSymbols;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.text.NumberFormat;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.chrono.IsoChronology;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.FormatStyle;
import java.time.format.TextStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.IsoFields;
import java.time.temporal.TemporalField;
import java.util.Arrays;
import java.util.Calendar;
import java.util.Currency;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TimeZone;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.teavm.dependency.DependencyInfo;
import org.teavm.model.MethodReference;

/** Copies from this JVM the words and symbols that {@link LocaleFacts} reads in the browser. */
final class LocaleTables {
    /** Each costs some milliseconds to read and some kilobytes to send. The browser warns of any further one. */
    private static final int MOST_LOCALES = 40;

    private static final Pattern TAG = Pattern.compile("[a-z]{2}|[a-z]{2,3}([-_][A-Za-z0-9]{1,8}){1,6}|fil");
    private static final Pattern COUNTRY = Pattern.compile("[A-Za-z]{2}");
    private static final Locale DEFAULT = Locale.forLanguageTag(LocaleFacts.DEFAULT);
    private static final List<TemporalField> WORDED = List.of(
            ChronoField.MONTH_OF_YEAR,
            ChronoField.DAY_OF_WEEK,
            ChronoField.AMPM_OF_DAY,
            ChronoField.ERA,
            IsoFields.QUARTER_OF_YEAR);

    private final Map<String, List<String>> rows = new TreeMap<>();
    private final Locale locale;

    private LocaleTables(Locale locale) {
        this.locale = locale;
    }

    /** A statement for the end of the script, or nothing if the sketch reaches no table. */
    static String toScript(Mentions sketch, DependencyInfo reached) {
        Set<String> tables = reached.getReachableMethods().stream()
                .filter(method -> method.getClassName().equals(LocaleFacts.class.getName()))
                .map(MethodReference::getName)
                .collect(Collectors.toSet());
        if (tables.isEmpty()) {
            return "";
        }
        List<Locale> locales = locales(sketch);
        var all = new TreeMap<String, Map<String, List<String>>>();
        for (Locale locale : locales) {
            var table = new LocaleTables(locale);
            if (tables.contains("number")) {
                table.addNumbers();
            }
            if (tables.contains("dates")) {
                table.addDates();
            }
            if (tables.contains("zone")) {
                table.addZones(sketch.strings());
            }
            if (tables.contains("currency")) {
                table.addCurrencies(sketch.strings(), locales);
            }
            if (tables.contains("name")) {
                locales.forEach(table::addName);
            }
            all.put(locale.toLanguageTag(), table.rows);
        }
        return "self.sketchLocales="
                + new GsonBuilder().disableHtmlEscaping().create().toJson(all) + ";\n";
    }

    /** Those named by a constant, by a tag, or by a language with a country among the next strings. */
    private static List<Locale> locales(Mentions sketch) {
        var locales = new LinkedHashSet<>(List.of(DEFAULT, Locale.ROOT));
        sketch.fieldsOf(Locale.class).map(LocaleTables::constant).forEach(locales::add);
        List<String> strings = sketch.type(Locale.class.getName()) ? sketch.strings() : List.of();
        var languages = Set.of(Locale.getISOLanguages());
        var countries = Set.of(Locale.getISOCountries());
        for (int i = 0; i < strings.size(); i++) {
            String text = strings.get(i);
            if (TAG.matcher(text).matches() && (text.length() > 2 || languages.contains(text))) {
                var named = Locale.forLanguageTag(text.replace('_', '-'));
                locales.add(named);
                // WeekFields asks for it without its script.
                locales.add(Locale.forLanguageTag(named.getLanguage() + "-" + named.getCountry()));
                String next = i + 1 < strings.size() ? strings.get(i + 1) : "";
                if (COUNTRY.matcher(next).matches() && countries.contains(next)) {
                    locales.add(Locale.forLanguageTag(text + "-" + next));
                }
            }
        }
        return locales.stream().limit(MOST_LOCALES).toList();
    }

    private static Locale constant(String name) {
        try {
            return (Locale) Locale.class.getField(name).get(null);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("javac knows this field", e);
        }
    }

    private void add(String key, Object... row) {
        rows.put(key, Stream.of(row).map(Object::toString).toList());
    }

    private void addNumbers() {
        var symbols = DecimalFormatSymbols.getInstance(locale);
        add("zero", symbols.getZeroDigit());
        add("decimal", symbols.getDecimalSeparator());
        add("grouping", symbols.getGroupingSeparator());
        add("moneyDecimal", symbols.getMonetaryDecimalSeparator());
        add("moneyGrouping", symbols.getMonetaryGroupingSeparator());
        add("minus", symbols.getMinusSign());
        add("percent", symbols.getPercent());
        add("perMill", symbols.getPerMill());
        add("nan", symbols.getNaN());
        add("infinity", symbols.getInfinity());
        add("exponent", symbols.getExponentSeparator());
        add("currency", symbols.getInternationalCurrencySymbol());
        add("currencySymbol", symbols.getCurrencySymbol());
        var plain = (DecimalFormat) NumberFormat.getInstance(locale);
        add("groupingSize", plain.getGroupingSize());
        addFormat("numberFormat", plain);
        addFormat("percentFormat", NumberFormat.getPercentInstance(locale));
        addFormat("currencyFormat", NumberFormat.getCurrencyInstance(locale));
    }

    private void addFormat(String key, NumberFormat format) {
        add(key, ((DecimalFormat) format).toPattern());
    }

    private void addDates() {
        var symbols = DateFormatSymbols.getInstance(locale);
        rows.put("months", List.of(symbols.getMonths()));
        rows.put("shortMonths", List.of(symbols.getShortMonths()));
        rows.put("weekdays", List.of(symbols.getWeekdays()));
        rows.put("shortWeekdays", List.of(symbols.getShortWeekdays()));
        rows.put("amPm", List.of(symbols.getAmPmStrings()).subList(0, 2));
        rows.put("eras", List.of(symbols.getEras()));
        var week = Calendar.getInstance(locale);
        add("week", week.getFirstDayOfWeek(), week.getMinimalDaysInFirstWeek());
        var day = LocalDateTime.of(2000, 1, 1, 0, 0);
        for (TemporalField field : WORDED) {
            for (TextStyle style : TextStyle.values()) {
                var words =
                        new DateTimeFormatterBuilder().appendText(field, style).toFormatter(locale);
                add(
                        field + "." + style,
                        LongStream.rangeClosed(
                                        field.range().getMinimum(),
                                        field.range().getMaximum())
                                .mapToObj(value -> words.format(day.with(field, value)))
                                .toArray());
            }
        }
        List<@Nullable FormatStyle> styles =
                Arrays.asList(Arrays.copyOf(FormatStyle.values(), FormatStyle.values().length + 1));
        for (FormatStyle date : styles) {
            for (FormatStyle time : styles) {
                if (date != null || time != null) {
                    add(
                            date + "," + time,
                            DateTimeFormatterBuilder.getLocalizedDateTimePattern(
                                    date, time, IsoChronology.INSTANCE, locale));
                }
            }
        }
    }

    /** The default locale gets them all, since the visitor's own zone may be any. */
    private void addZones(List<String> named) {
        Map<List<String>, List<String>> zonesByNames = Stream.of(TimeZone.getAvailableIDs())
                .filter(id -> locale.equals(DEFAULT) || id.equals("UTC") || id.equals("GMT") || named.contains(id))
                // Asking for one of the other three-letter names makes a newer JVM print a warning.
                .filter(id -> !ZoneId.SHORT_IDS.containsKey(id))
                .collect(Collectors.groupingBy(this::zoneNames));
        zonesByNames.forEach((names, ids) -> rows.put(String.join(" ", ids), names));
    }

    private List<String> zoneNames(String id) {
        var zone = TimeZone.getTimeZone(id);
        return Stream.of(false, true)
                .flatMap(summer -> Stream.of(TimeZone.LONG, TimeZone.SHORT)
                        .map(style -> zone.getDisplayName(summer, style, locale)))
                .toList();
    }

    private void addCurrencies(List<String> named, List<Locale> locales) {
        var codes = new HashSet<>(named);
        locales.forEach(
                other -> codes.add(DecimalFormatSymbols.getInstance(other).getInternationalCurrencySymbol()));
        for (Currency currency : Currency.getAvailableCurrencies()) {
            if (codes.contains(currency.getCurrencyCode())) {
                add(
                        currency.getCurrencyCode(),
                        currency.getSymbol(locale),
                        currency.getDisplayName(locale),
                        currency.getDefaultFractionDigits(),
                        currency.getNumericCode());
            }
        }
    }

    private void addName(Locale other) {
        add(
                "name:" + other.toLanguageTag(),
                other.getDisplayName(locale),
                other.getDisplayLanguage(locale),
                other.getDisplayCountry(locale));
    }
}

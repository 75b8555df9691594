package dev.dotpanel.ui;

import java.time.LocalDate;
import java.time.LocalTime;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/**
 * Values that are a few whole numbers with a sign between them: times, dates and IP addresses.
 *
 * @param example says what the values are, in a message
 * @param join makes a value from numbers that are each in their field's range
 */
record Fields<T>(String example, char separator, List<Field> fields, Function<T, int[]> split, Function<int[], T> join)
        implements Values<T> {

    /** A number from min to max, written with zeros in front up to so many digits. */
    record Field(int min, int max, int digits) {
        String text(int number) {
            String plain = Integer.toString(number);
            return "0".repeat(Math.max(0, digits - plain.length())) + plain;
        }

        /** The characters that the longest number takes. */
        int width() {
            return text(max).length();
        }
    }

    static Fields<LocalTime> time() {
        return new Fields<>(
                "a time such as 07:30",
                ':',
                List.of(new Field(0, 23, 2), new Field(0, 59, 2)),
                time -> new int[] {time.getHour(), time.getMinute()},
                numbers -> LocalTime.of(numbers[0], numbers[1]));
    }

    static Fields<LocalDate> date() {
        return new Fields<>(
                "a date such as 2026-12-31",
                '-',
                List.of(new Field(1, 9999, 4), new Field(1, 12, 2), new Field(1, 31, 2)),
                date -> new int[] {date.getYear(), date.getMonthValue(), date.getDayOfMonth()},
                numbers -> {
                    int days = LocalDate.of(numbers[0], numbers[1], 1).lengthOfMonth();
                    return LocalDate.of(numbers[0], numbers[1], Math.min(numbers[2], days));
                });
    }

    static Fields<String> ipAddress() {
        var part = new Field(0, 255, 1);
        return new Fields<>(
                "an IPv4 address such as 192.168.1.20",
                '.',
                List.of(part, part, part, part),
                address -> numbers(address, '.'),
                numbers -> numbers[0] + "." + numbers[1] + "." + numbers[2] + "." + numbers[3]);
    }

    /** The numbers between the separators, or none if the text holds anything else. */
    private static int[] numbers(String text, char separator) {
        var numbers = new int[4];
        int count = 0;
        int digits = 0;
        for (int i = 0; i <= text.length(); i++) {
            char c = i < text.length() ? text.charAt(i) : separator;
            if (c == separator && digits > 0) {
                count++;
                digits = 0;
            } else if (c >= '0' && c <= '9' && count < numbers.length && digits < 4) {
                numbers[count] = 10 * numbers[count] + c - '0';
                digits++;
            } else {
                return new int[0];
            }
        }
        return Arrays.copyOf(numbers, count);
    }

    private boolean holds(int[] numbers) {
        boolean holds = numbers.length == fields.size();
        for (int i = 0; holds && i < numbers.length; i++) {
            holds = numbers[i] >= fields.get(i).min && numbers[i] <= fields.get(i).max;
        }
        return holds;
    }

    @Override
    public T nearest(T value) {
        int[] numbers = split.apply(value);
        if (!holds(numbers)) {
            throw new IllegalArgumentException("\"" + value + "\" is not " + example);
        }
        return join.apply(numbers);
    }

    @Override
    public String text(T value) {
        int[] numbers = split.apply(value);
        var text = new StringBuilder(fields.get(0).text(numbers[0]));
        for (int i = 1; i < numbers.length; i++) {
            text.append(separator).append(fields.get(i).text(numbers[i]));
        }
        return text.toString();
    }

    @Override
    public T decode(String text) {
        int[] numbers = numbers(text, separator);
        if (!holds(numbers) || !Arrays.equals(split.apply(join.apply(numbers)), numbers)) {
            throw new IllegalArgumentException(example);
        }
        return join.apply(numbers);
    }

    @Override
    public ValueEditor<T> editor(Setting<T> setting) {
        return new FieldsEditor<>(this, setting.get());
    }
}

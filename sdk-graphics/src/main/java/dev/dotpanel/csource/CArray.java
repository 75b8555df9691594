package dev.dotpanel.csource;

import dev.dotpanel.assetfile.Quoting;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** One list in braces. Its values are read only when asked for, since a sketch also has arrays of other things. */
public final class CArray {
    /** As many bytes as the largest image has. */
    private static final int MOST_VALUES = 8_000_000;

    private static final int LONGEST_PREAMBLE = 4_000;
    private static final int NO_NUMBER = Integer.MIN_VALUE;

    private final CSource source;
    private final String declaration;
    private final int preamble;
    private final int start;
    private final int end;
    private final boolean closed;

    CArray(CSource source, String declaration, int preamble, int start, int end) {
        this(source, declaration, preamble, start, end, end < source.code.length());
    }

    private CArray(CSource source, String declaration, int preamble, int start, int end, boolean closed) {
        this.source = source;
        this.declaration = declaration;
        this.preamble = Math.min(preamble, start);
        this.start = start;
        this.end = end;
        this.closed = closed;
    }

    /** The whole file as one list. */
    static CArray bare(CSource source) {
        return new CArray(source, "char bytes[] =", 0, 0, source.code.length(), true);
    }

    /** Such as {@code const uint8_t logo[] progmem =}. */
    public String declaration() {
        return declaration;
    }

    /** Empty for a struct. */
    public String name() {
        String before =
                declaration.substring(0, Math.max(0, declaration.indexOf('['))).strip();
        int from = before.length();
        while (from > 0 && before.charAt(from - 1) > ' ' && before.charAt(from - 1) != '*') {
            from--;
        }
        return before.substring(from);
    }

    /** All that stands between the array before and this one's first value, comments too, in lower case. */
    public String preamble() {
        int first = nextWord(start);
        return source.text
                .substring(Math.max(preamble, first - LONGEST_PREAMBLE), first)
                .toLowerCase(Locale.ROOT);
    }

    /** The text between the braces, with its comments. */
    public String body() {
        return source.text.substring(start, end);
    }

    /** How many lists in braces it holds itself, as an array of frames does. */
    public int innerLists() {
        int count = 0;
        for (int at = start; at < end; at++) {
            count += source.code.charAt(at) == '{' ? 1 : 0;
        }
        return count;
    }

    /** The first names and numbers in the list, as they are written. */
    public List<String> words(int most) {
        var words = new ArrayList<String>();
        for (int at = nextWord(start); at < end && words.size() < most; at = nextWord(endOfWord(at))) {
            words.add(source.code.substring(at, endOfWord(at)));
        }
        return words;
    }

    /** Every value, those of inner lists too. */
    public int[] values(int least, int most) throws IOException {
        int[] values = new int[64];
        int count = 0;
        for (int at = nextWord(start); at < end; at = nextWord(endOfWord(at))) {
            String word = source.code.substring(at, endOfWord(at));
            int value = value(word);
            if (value < least || value > most) {
                throw new IOException(Quoting.line(source.text, at) + Quoting.of(word) + " is not a number from "
                        + least + " to " + most);
            }
            if (count == MOST_VALUES) {
                throw new IOException("the array is too large: it may have " + MOST_VALUES + " values");
            }
            values = count < values.length ? values : Arrays.copyOf(values, 2 * count);
            values[count++] = value;
        }
        if (!closed) {
            throw new IOException("the array is cut off before its closing brace");
        }
        return Arrays.copyOf(values, count);
    }

    /** A number, a character in quotes or a constant of the file. Anything else is below every number. */
    public int value(String word) {
        if (word.length() == 3 && word.charAt(0) == '\'') {
            return word.charAt(1);
        }
        int value = number(word);
        return value != NO_NUMBER ? value : source.constants().getOrDefault(word.toLowerCase(Locale.ROOT), NO_NUMBER);
    }

    /** Such as {@code "line 5: "}, for the value of this index. */
    public String lineOf(int index) {
        int at = nextWord(start);
        for (int i = 0; i < index && at < end; i++) {
            at = nextWord(endOfWord(at));
        }
        return Quoting.line(source.text, at);
    }

    private int nextWord(int from) {
        int at = from;
        while (at < end && partsWords(source.code.charAt(at))) {
            at++;
        }
        return at;
    }

    private int endOfWord(int from) {
        int at = from + (source.isCharacterLiteral(from) ? 3 : 1);
        while (at < end && !partsWords(source.code.charAt(at))) {
            at++;
        }
        return Math.min(at, end);
    }

    private static boolean partsWords(char c) {
        return c <= ' ' || c == ',' || c == '{' || c == '}' || c == '(' || c == ')' || c == '\\';
    }

    /** Decimal, octal, {@code 0x1F}, {@code 0b101} or Arduino's {@code B101}, perhaps with a sign and a suffix. */
    static int number(String word) {
        String text = word.toLowerCase(Locale.ROOT);
        int sign = text.startsWith("-") ? 1 : 0;
        boolean hex = text.startsWith("0x", sign);
        int prefix = hex || text.startsWith("0b", sign) ? 2 : text.startsWith("b", sign) ? 1 : 0;
        int radix = hex ? 16 : prefix > 0 ? 2 : text.startsWith("0", sign) ? 8 : 10;
        int stop = text.length();
        while (stop > 0 && "ul".indexOf(text.charAt(stop - 1)) >= 0) {
            stop--;
        }
        int value = 0;
        for (int at = sign + prefix; at < stop; at++) {
            int digit = Character.digit(text.charAt(at), radix);
            if (digit < 0 || value > (Integer.MAX_VALUE - digit) / radix) {
                return NO_NUMBER;
            }
            value = value * radix + digit;
        }
        return stop <= sign + prefix ? NO_NUMBER : sign == 1 ? -value : value;
    }
}

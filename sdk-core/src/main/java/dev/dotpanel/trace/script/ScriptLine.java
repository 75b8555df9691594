package dev.dotpanel.trace.script;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The words of one line, in lower case, without comments and punctuation. A quoted text is one word. */
final class ScriptLine {
    /** Marks a word that was quoted. */
    static final char QUOTE = '"';

    private static final String SEPARATORS = ",;|{})▶►•\u00A0";
    private static final String SIGNS = "=:*";
    private static final String OPENING_QUOTES = "\"'“„‘";
    private static final String CLOSING_QUOTES = "\"'”“’";
    private static final List<String> FILLERS = List.of("", "-", "set", "then", "and", "send", "hex", "code", "codes");

    /** Words that people write as calls, whose brackets hold no remark. */
    private static final List<String> CALLS =
            List.of("cmd", "command", "instruction", "data", "text", "nibble", "select", "wait", "delay", "send");

    private final int number;
    private final List<String> words = new ArrayList<>();
    private int next;

    ScriptLine(int number, String text) {
        this.number = number;
        int at = 0;
        while (at < text.length() && !startsComment(text, at)) {
            char c = text.charAt(at);
            if (OPENING_QUOTES.indexOf(c) >= 0) {
                at = quoted(text, at);
            } else if (c == '(') {
                at = after(')', text, at);
            } else if (SIGNS.indexOf(c) >= 0) {
                words.add(text.substring(at, ++at));
            } else if (isSeparator(c)) {
                at++;
            } else {
                at = word(text, at);
            }
        }
    }

    boolean hasNext() {
        return next < words.size();
    }

    boolean atStart() {
        return next == 0;
    }

    /** A word further on, or "" past the end. */
    String peek(int ahead) {
        return next + ahead < words.size() ? words.get(next + ahead) : "";
    }

    String take() {
        String word = peek(0);
        next++;
        return word;
    }

    boolean skip(String word) {
        boolean present = peek(0).equals(word);
        next += present ? 1 : 0;
        return present;
    }

    ScriptException problem(String what) {
        return new ScriptException(number, what);
    }

    private int word(String text, int start) {
        int at = start;
        while (at < text.length() && !endsWord(text, at)) {
            at++;
        }
        String word =
                text.substring(start, text.charAt(at - 1) == '.' ? at - 1 : at).toLowerCase(Locale.ROOT);
        if (!FILLERS.contains(word)) {
            words.add(word);
        }
        return CALLS.contains(word) && text.startsWith("(", at) ? at + 1 : at;
    }

    private int quoted(String text, int start) {
        char close = CLOSING_QUOTES.charAt(OPENING_QUOTES.indexOf(text.charAt(start)));
        var word = new StringBuilder().append(QUOTE);
        for (int at = start + 1; at < text.length(); at++) {
            char c = text.charAt(at);
            if (c == close) {
                words.add(word.toString());
                return at + 1;
            }
            if (c == '\\' && at + 1 < text.length()) {
                c = text.charAt(++at);
                if (c != close && c != '\\') {
                    throw problem(
                            "\\" + c + " means nothing in a text; put a code outside the quotes, as in \"21\" DF");
                }
            }
            word.append(c);
        }
        throw problem("a text lacks its closing " + close);
    }

    private int after(char close, String text, int start) {
        int at = text.indexOf(close, start);
        if (at < 0) {
            throw problem("a comment lacks its closing " + close);
        }
        return at + 1;
    }

    private static boolean endsWord(String text, int at) {
        char c = text.charAt(at);
        return isSeparator(c)
                || c == '('
                || SIGNS.indexOf(c) >= 0
                || OPENING_QUOTES.indexOf(c) >= 0
                || startsComment(text, at);
    }

    private static boolean isSeparator(char c) {
        return Character.isWhitespace(c) || SEPARATORS.indexOf(c) >= 0;
    }

    private static boolean startsComment(String text, int at) {
        return text.charAt(at) == '#' || text.startsWith("//", at);
    }
}

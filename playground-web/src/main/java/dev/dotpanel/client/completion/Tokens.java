package dev.dotpanel.client.completion;

import java.util.ArrayList;
import java.util.List;

/** Unfinished Java as words and signs, without its comments. A literal is the one token {@code "}. */
final class Tokens {
    private final List<String> tokens = new ArrayList<>();
    private boolean endsInText;

    Tokens(String source) {
        int at = 0;
        while (at < source.length()) {
            char c = source.charAt(at);
            int end = at + 1;
            if (source.startsWith("//", at)) {
                end = skipPast(source, at + 2, "\n", false);
            } else if (source.startsWith("/*", at)) {
                end = skipPast(source, at + 2, "*/", false);
            } else if (c == '"' || c == '\'') {
                String quote = source.startsWith("\"\"\"", at) ? "\"\"\"" : String.valueOf(c);
                end = skipPast(source, at + quote.length(), quote, true);
                tokens.add("\"");
            } else if (!Character.isWhitespace(c)) {
                while (isWordPart(c) && end < source.length() && isWordPart(source.charAt(end))) {
                    end++;
                }
                end += source.startsWith("->", at) ? 1 : 0;
                tokens.add(source.substring(at, end));
            }
            at = end;
        }
    }

    static boolean isWordPart(char c) {
        return Character.isLetterOrDigit(c) || c == '_' || c == '$';
    }

    /** Whether the source stops inside a comment or a literal. */
    boolean endsInText() {
        return endsInText;
    }

    int size() {
        return tokens.size();
    }

    /** Empty beyond either end. */
    String at(int index) {
        return index < 0 || index >= tokens.size() ? "" : tokens.get(index);
    }

    boolean is(int index, String token) {
        return at(index).equals(token);
    }

    /** The nearest ( before this token that is still open there, or -1. */
    int openBefore(int index) {
        int depth = 0;
        for (int i = index - 1; i >= 0; i--) {
            depth += is(i, ")") ? 1 : is(i, "(") ? -1 : 0;
            if (depth < 0) {
                return i;
            }
        }
        return -1;
    }

    /** The last token of the expression that starts here. */
    int endOfExpression(int start) {
        int depth = 0;
        for (int i = start; i < size(); i++) {
            depth += is(i, "(") ? 1 : is(i, ")") ? -1 : 0;
            if (depth < 0 || (depth == 0 && is(i, ";"))) {
                return i - 1;
            }
        }
        return size() - 1;
    }

    private int skipPast(String source, int from, String end, boolean escapes) {
        for (int at = from; at < source.length(); at++) {
            if (source.startsWith(end, at)) {
                return at + end.length();
            }
            at += escapes && source.charAt(at) == '\\' ? 1 : 0;
        }
        endsInText = true;
        return source.length();
    }
}

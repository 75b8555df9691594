package dev.dotpanel.jdk.util.regex;

import dev.dotpanel.jdk.Original;
import java.util.ArrayList;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

final class JdkPattern {
    private static final String LINE_BREAK = "(?:\\r\\n|[\\n-\\r\\x85\\u2028\\u2029])";
    private static final String SPACE = "[ \\t\\xA0\\u1680\\u180e\\u2000-\\u200a\\u202f\\u205f\\u3000]";

    private JdkPattern() {}

    native Matcher matcher(CharSequence text);

    @Original("compile")
    private static native Pattern compileOlder(String regex, int flags);

    /** Spells out the classes for a line break and for a space, which TeaVM does not know. */
    public static Pattern compile(String regex, int flags) {
        var older = new StringBuilder();
        boolean quoted = (flags & Pattern.LITERAL) != 0;
        for (int at = 0; at < regex.length(); at++) {
            String piece = regex.substring(at, regex.charAt(at) == '\\' && at + 1 < regex.length() ? ++at + 1 : at + 1);
            quoted = quoted ? !piece.equals("\\E") : piece.equals("\\Q");
            older.append(quoted ? piece : piece.equals("\\R") ? LINE_BREAK : piece.equals("\\h") ? SPACE : piece);
        }
        return compileOlder(older.toString(), flags);
    }

    /** A match of nothing at the very start makes no empty part. */
    public String[] split(CharSequence input, int limit) {
        String text = input.toString();
        var parts = new ArrayList<String>();
        int start = 0;
        for (Matcher match = matcher(text); (limit <= 0 || parts.size() < limit - 1) && match.find(); ) {
            if (match.end() > 0) {
                parts.add(text.substring(start, match.start()));
                start = match.end();
            }
        }
        parts.add(text.substring(start));
        while (limit == 0
                && start > 0
                && !parts.isEmpty()
                && parts.get(parts.size() - 1).isEmpty()) {
            parts.remove(parts.size() - 1);
        }
        return parts.toArray(new String[0]);
    }

    public Stream<String> splitAsStream(CharSequence text) {
        return Stream.of(split(text, 0));
    }

    public Predicate<String> asPredicate() {
        return text -> matcher(text).find();
    }

    public Predicate<String> asMatchPredicate() {
        return text -> matcher(text).matches();
    }
}

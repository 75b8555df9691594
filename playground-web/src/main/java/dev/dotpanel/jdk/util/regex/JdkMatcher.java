package dev.dotpanel.jdk.util.regex;

import java.util.ArrayList;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.stream.Stream;

final class JdkMatcher {
    private JdkMatcher() {}

    private Matcher self() {
        return (Matcher) (Object) this;
    }

    public Stream<MatchResult> results() {
        var results = new ArrayList<MatchResult>();
        while (self().find()) {
            results.add(self().toMatchResult());
        }
        return results.stream();
    }

    @SuppressWarnings("JdkObsolete") // TeaVM has only the versions that take a StringBuffer.
    public Matcher appendReplacement(StringBuilder text, String replacement) {
        var piece = new StringBuffer();
        self().appendReplacement(piece, replacement);
        text.append(piece.toString());
        return self();
    }

    @SuppressWarnings("JdkObsolete")
    public StringBuilder appendTail(StringBuilder text) {
        return text.append(self().appendTail(new StringBuffer()).toString());
    }

    public String replaceAll(Function<MatchResult, String> replacer) {
        var text = new StringBuilder();
        for (self().reset(); self().find(); ) {
            appendReplacement(text, replacer.apply(self()));
        }
        return appendTail(text).toString();
    }
}

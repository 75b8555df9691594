package dev.dotpanel.compiler;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.Diagnostic;

/**
 * Says so when a sketch fails because it is written in a Java newer than 17. It goes by the source, since javac 17 has
 * not heard of these things, and so the message is the same whichever JDK runs.
 */
final class NewerJava {
    private static final String MAIN = "public static void main(String[] args)";
    private static final String IN_A_CLASS = "Put the methods in a class, and start it with: " + MAIN;

    private record Feature(Pattern syntax, String advice) {
        Feature(String syntax, String advice) {
            this(Pattern.compile(syntax), advice);
        }
    }

    /** Each is looked for only on a line that has an error. */
    private static final List<Feature> FEATURES = List.of(
            new Feature("\\bimport\\s+module\\s+\\w", "has no import module. Import each package"),
            new Feature(
                    "\\bcase\\s+(null\\b|(final\\s+)?[A-Z][\\w.]*(<[^()]*>|\\[\\])?(\\s+\\w+\\s*(->|:|when\\b)|\\s*\\())",
                    "has no patterns or null in a switch. Use if and instanceof"),
            new Feature(
                    "\\binstanceof\\s+[\\w.]+(<[^()]*>)?\\s*\\(",
                    "has no record patterns. Name the record, and call its methods"),
            new Feature("(?<![\\w\"'$])_\\s*(->|[=:,)])", "does not take _ as a name. Give the variable a name"),
            new Feature("\\bIO\\.(print|readln)", "has no class IO. Use System.out"),
            new Feature(
                    "\\bThread\\.sleep\\([\\w.]*\\bDuration\\.\\w+(\\([^()]*\\))?\\)",
                    "has no Thread.sleep for a Duration. Use toMillis"));

    /** What people reach for, of the methods that the JDK has gained since. */
    private static final Pattern METHOD = Pattern.compile("\\.(getFirst|getLast|addFirst|addLast|removeFirst|removeLast"
            + "|reversed|firstEntry|lastEntry|putFirst|putLast|sequenced\\w+|clamp|ceilDiv|ceilMod|divideExact|TAU|repeat"
            + "|splitWithDelimiters|isEmoji|ofVirtual|ofPlatform|startVirtualThread|newVirtualThreadPerTaskExecutor"
            + "|threadId|isVirtual|newHashMap|newHashSet|newLinkedHashMap|isPositive|gather)\\b"
            + "|(?<=\\bLocale)\\.of\\b");

    private static final Pattern ANY_MAIN = Pattern.compile("\\bvoid\\s+main\\s*\\(");

    private static final Pattern COMMENT_OR_LITERAL = Pattern.compile(
            "//.*|/\\*[\\s\\S]*?(?:\\*/|\\z)|\"\"\"[\\s\\S]*?(?:\"\"\"|\\z)|\"(?:[^\"\\\\\n]++|\\\\.)*+\"?|'\\\\?.'");

    private NewerJava() {}

    /** Newer syntax puts javac's parser off, so nothing that it says after such a place is worth reading. */
    static List<CompileError> explain(String source, List<? extends Diagnostic<?>> diagnostics) {
        String code = withoutText(source);
        Optional<CompileError> compact = mainOutsideAClass(source, code);
        if (compact.isPresent()) {
            return List.of(compact.get());
        }
        var errors = new ArrayList<CompileError>();
        for (Diagnostic<?> diagnostic : diagnostics) {
            int at = (int) Math.min(diagnostic.getPosition(), code.length());
            String message = diagnostic.getMessage(Locale.ROOT);
            String kind = String.valueOf(diagnostic.getCode());
            if (at >= 0) {
                int start = code.lastIndexOf('\n', at - 1) + 1;
                int end = (code + "\n").indexOf('\n', at);
                for (Feature feature : FEATURES) {
                    Matcher match = feature.syntax.matcher(code).region(start, end);
                    if (match.find() && (!kind.contains("cant.resolve") || match.start() == at)) {
                        errors.add(CompileError.at(source, match.start(), says(feature.advice)));
                        return errors;
                    }
                }
                Matcher method = METHOD.matcher(code).region(at, end).useTransparentBounds(true);
                if (method.lookingAt() && kind.contains("cant.resolve") && message.contains(" java.")) {
                    message = says("does not have this " + method.group().substring(1)) + "\n" + message;
                }
            }
            if (kind.contains("feature.not.supported")
                    || kind.contains("preview.feature")
                    || kind.contains("call.must.be.first")) {
                message = says("does not allow this") + "\n"
                        + message.lines().findFirst().orElse("");
            }
            errors.add(CompileError.at(source, at, message));
        }
        return errors;
    }

    /** For a source that compiles, but has no main method that Java 17 would start. */
    static CompileError noMain(String source) {
        Matcher main = ANY_MAIN.matcher(withoutText(source));
        return main.find()
                ? CompileError.at(source, main.start(), says("starts only from: " + MAIN))
                : new CompileError(1, 1, "A sketch needs a class with: " + MAIN);
    }

    /** Not one that a stray brace has put outside its class, which leaves the braces unbalanced. */
    private static Optional<CompileError> mainOutsideAClass(String source, String code) {
        Matcher main = ANY_MAIN.matcher(code);
        return main.find() && depth(code.substring(0, main.start())) == 0 && depth(code) == 0
                ? Optional.of(CompileError.at(source, main.start(), says("needs a class around main. " + IN_A_CLASS)))
                : Optional.empty();
    }

    private static int depth(String code) {
        return code.chars().map(c -> c == '{' ? 1 : c == '}' ? -1 : 0).sum();
    }

    /** Blanks comments and literals, and keeps everything else in its place. */
    private static String withoutText(String source) {
        return COMMENT_OR_LITERAL
                .matcher(source)
                .replaceAll(text -> text.group().replaceAll("[^\n]", " ")
                        + " "
                                .repeat(text.group().length()
                                        - text.group()
                                                .codePointCount(0, text.group().length())));
    }

    private static String says(String rest) {
        return "Sketches are Java 17, which " + rest + (rest.endsWith(")") ? "" : ".");
    }
}

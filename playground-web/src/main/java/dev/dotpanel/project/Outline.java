package dev.dotpanel.project;

import java.util.ArrayList;
import java.util.List;

/**
 * The names in a sketch that decide where its file goes and how it is started. The page has no Java compiler to ask.
 *
 * @param fileName the public class, or else the outermost one around the main method
 * @param mainClass the class with the main method, as source in the same package names it
 */
record Outline(String packageName, String fileName, String mainClass) {
    private static final List<String> TYPE_WORDS = List.of("class", "interface", "enum", "record");

    static Outline of(String source) {
        List<String> tokens = tokens(source);
        var packageName = new StringBuilder();
        for (int i = 1; tokens.get(0).equals("package") && isPartOfName(tokens.get(i)); i++) {
            packageName.append(tokens.get(i));
        }
        // For each open brace, the type that it begins, or "".
        var open = new ArrayList<String>();
        String declared = "";
        String publicClass = "";
        String main = "";
        boolean isPublic = false;
        for (int i = 0; i < tokens.size() - 2; i++) {
            String token = tokens.get(i);
            String next = tokens.get(i + 1);
            if (token.equals("{")) {
                open.add(declared);
                declared = "";
                isPublic = false;
            } else if (token.equals("}") && !open.isEmpty()) {
                open.remove(open.size() - 1);
            } else if (token.equals("public")) {
                isPublic = open.isEmpty();
            } else if (TYPE_WORDS.contains(token) && isWord(next) && declared.isEmpty()) {
                declared = next;
                publicClass = isPublic ? next : publicClass;
            } else if (token.equals("void") && next.equals("main") && !open.isEmpty() && !open.contains("")) {
                String type = String.join(".", open);
                main = main.isEmpty() || type.equals(publicClass) ? type : main;
            }
        }
        if (main.isEmpty()) {
            throw new IllegalArgumentException("The sketch has no public static void main(String[] args)");
        }
        String outermost = main.substring(0, (main + ".").indexOf('.'));
        return new Outline(packageName.toString(), publicClass.isEmpty() ? outermost : publicClass, main);
    }

    String folder() {
        return packageName.isEmpty() ? "" : packageName.replace('.', '/') + "/";
    }

    /** The main class as the java command names it. */
    String binaryName() {
        return (packageName.isEmpty() ? "" : packageName + ".") + mainClass.replace('.', '$');
    }

    private static boolean isPartOfName(String token) {
        return token.equals(".") || isWord(token);
    }

    private static boolean isWord(String token) {
        return Character.isJavaIdentifierStart(token.charAt(0));
    }

    /** Words and single signs, without comments and literals, and then two semicolons to look ahead to. */
    private static List<String> tokens(String source) {
        var tokens = new ArrayList<String>();
        for (int at = 0, end; at < source.length(); at = end) {
            char c = source.charAt(at);
            if (source.startsWith("//", at) || source.startsWith("/*", at)) {
                end = after(source, at + 2, source.charAt(at + 1) == '/' ? "\n" : "*/", false);
            } else if (c == '"' || c == '\'') {
                String quote = source.startsWith("\"\"\"", at) ? "\"\"\"" : String.valueOf(c);
                end = after(source, at + quote.length(), quote, true);
            } else {
                end = at + 1;
                while (isInWord(c) && end < source.length() && isInWord(source.charAt(end))) {
                    end++;
                }
                if (c > ' ' && c != '\uFEFF') {
                    tokens.add(source.substring(at, end));
                }
            }
        }
        tokens.addAll(List.of(";", ";"));
        return tokens;
    }

    private static boolean isInWord(char c) {
        return Character.isLetterOrDigit(c) || c == '_' || c == '$';
    }

    private static int after(String source, int from, String closing, boolean hasEscapes) {
        int at = from;
        while (at < source.length() && !source.startsWith(closing, at)) {
            at += hasEscapes && source.charAt(at) == '\\' ? 2 : 1;
        }
        return at + closing.length();
    }
}

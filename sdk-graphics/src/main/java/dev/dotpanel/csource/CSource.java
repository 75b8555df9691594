package dev.dotpanel.csource;

import dev.dotpanel.textfile.TextInput;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A C file, seen as its arrays and its number constants. Names are in lower case, so that case never matters. */
public final class CSource {
    private static final int MOST_ARRAYS = 2_000;
    private static final int MOST_CONSTANTS = 10_000;
    /** How far before its brace an array's declaration may start. */
    private static final int LONGEST_DECLARATION = 300;

    private static final String SPACE = "[ \\t\u00A0]";
    private static final Pattern LOOKS_LIKE_C = Pattern.compile(
            "#" + SPACE + "{0,99}define" + SPACE
                    + "{1,99}\\S{0,200}width|[\\])][^;={}\\])]{0,99}=[\\s\u00A0]{0,99}[{/]",
            Pattern.CASE_INSENSITIVE);
    /** image2cpp can write the bytes alone, under a comment with the size. */
    private static final Pattern BARE_BYTES =
            Pattern.compile("\\dpx\\s{1,99}0x\\p{XDigit}{1,2},", Pattern.CASE_INSENSITIVE);

    private static final Pattern DEFINE = Pattern.compile(
            "#" + SPACE + "*define" + SPACE + "+([^\\s\u00A0(]+)" + SPACE + "+\\(?(\\w+)", Pattern.CASE_INSENSITIVE);
    private static final Pattern ASSIGNMENT = Pattern.compile("\\b(\\w+)\\s*=\\s*(\\w+)\\s*$");

    final String text;
    /** The text with spaces in place of its comments, strings and directives. */
    final String code;

    private final Map<String, Integer> constants = new LinkedHashMap<>();
    private final List<CArray> arrays = new ArrayList<>();

    private CSource(String text) throws IOException {
        this.text = text;
        code = blanked();
        findArrays();
    }

    /** A binary file has many zeros, and might match by chance. */
    public static boolean looksLikeC(String start) {
        boolean isText = start.indexOf('\0') == start.lastIndexOf('\0');
        return isText
                && (LOOKS_LIKE_C.matcher(start).find()
                        || BARE_BYTES.matcher(start).find());
    }

    public static CSource read(InputStream in) throws IOException {
        return new CSource(TextInput.decode(in.readAllBytes()));
    }

    /** Everything that is set to a list in braces, a struct too, in the file's order. */
    public List<CArray> arrays() {
        return arrays;
    }

    /** The {@code #define}s and variables that are set to a plain number, in the file's order. */
    public Map<String, Integer> constants() {
        return constants;
    }

    /** The file without its comments, strings and directives. */
    public String code() {
        return code;
    }

    private String blanked() {
        char[] chars = text.toCharArray();
        for (int at = 0; at < chars.length; ) {
            int end = endOfWhatIsNoCode(at);
            if (chars[at] == '#') {
                addConstant(DEFINE.matcher(text.substring(at, Math.min(end, at + LONGEST_DECLARATION))));
            }
            for (int i = at; i < end; i++) {
                chars[i] = ' ';
            }
            at = end > at ? end : at + (isCharacterLiteral(at) ? 3 : 1);
        }
        return new String(chars).replace('\u00A0', ' ');
    }

    boolean isCharacterLiteral(int at) {
        return text.charAt(at) == '\'' && text.startsWith("'", at + 2);
    }

    /** The end of the comment, string or directive that starts here, or else this same place. */
    private int endOfWhatIsNoCode(int at) {
        char first = text.charAt(at);
        if (first == '/' && text.startsWith("*", at + 1)) {
            int closed = text.indexOf("*/", at + 2);
            return closed < 0 ? text.length() : closed + 2;
        }
        if (first != '#' && first != '"' && !(first == '/' && text.startsWith("/", at + 1))) {
            return at;
        }
        int end = at + 1;
        for (; end < text.length() && text.charAt(end) != '\n'; end++) {
            if (first == '#' && text.startsWith("/*", end)) {
                return end;
            } else if (first == '"' && text.charAt(end) == '"') {
                return end + 1;
            } else if (first == '"' && text.charAt(end) == '\\') {
                end++;
            }
        }
        return Math.min(end, text.length());
    }

    private void addConstant(Matcher nameAndValue) {
        if (constants.size() < MOST_CONSTANTS && nameAndValue.find()) {
            int value = CArray.number(nameAndValue.group(2));
            if (value >= 0) {
                constants.putIfAbsent(nameAndValue.group(1).toLowerCase(Locale.ROOT), value);
            }
        }
    }

    private void findArrays() throws IOException {
        int statement = 0;
        int afterArray = 0;
        char previous = ' ';
        for (int at = 0, statements = 0; at < code.length(); at++) {
            char c = code.charAt(at);
            if (c == '{' && previous == '=') {
                if (arrays.size() == MOST_ARRAYS) {
                    throw new IOException("the file has more than " + MOST_ARRAYS + " arrays");
                }
                int end = closingBrace(at);
                arrays.add(new CArray(this, declaration(statement, at), afterArray, at + 1, end));
                // A comment on the line where an array ends is about that array, and not about the next.
                String rest = text.substring(end, Math.min(text.length(), end + LONGEST_DECLARATION));
                afterArray = end + Math.max(0, rest.indexOf('\n'));
                at = end;
            } else if (c == ';' && statements++ < MOST_CONSTANTS) {
                addConstant(ASSIGNMENT.matcher(declaration(statement, at)));
            }
            statement = c == ';' || c == '{' || c == '}' ? at + 1 : statement;
            previous = c > ' ' ? c : previous;
        }
        if (arrays.isEmpty() && BARE_BYTES.matcher(text).find()) {
            arrays.add(CArray.bare(this));
        }
    }

    private String declaration(int from, int to) {
        String words = code.substring(from, to).strip();
        return words.substring(Math.max(0, words.length() - LONGEST_DECLARATION))
                .toLowerCase(Locale.ROOT);
    }

    /** The end of the file if it is missing. */
    private int closingBrace(int opening) {
        int at = opening + 1;
        for (int depth = 1; at < code.length(); at += isCharacterLiteral(at) ? 3 : 1) {
            depth += code.charAt(at) == '{' ? 1 : code.charAt(at) == '}' ? -1 : 0;
            if (depth == 0) {
                break;
            }
        }
        return at;
    }
}

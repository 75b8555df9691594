package dev.dotpanel.jdk;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.dotpanel.compiler.Javac;
import dev.dotpanel.compiler.SketchLoader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A file of calls, as a sketch that prints what each of them gives. */
record AnswerTable(List<Row> rows) {
    static final List<String> NAMES = List.of("numbers", "text", "time", "threads");

    private static final List<String> VARIABLES = List.of(
            "double d",
            "double e",
            "float f",
            "int i",
            "int j",
            "long l",
            "String s",
            "String n",
            "char c",
            "ZonedDateTime t",
            "Locale locale",
            "List<Integer> list");

    /** {@code difference} is the manual's row for an answer that stays different, or else empty. */
    record Row(String call, String difference) {}

    static AnswerTable read(String name) {
        return new AnswerTable(resource(name + ".txt")
                .lines()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .map(line -> (line + " ≠ ").split(" ≠ ", -1))
                .map(parts -> new Row(parts[0], parts[1]))
                .toList());
    }

    private static String resource(String name) {
        try (var in = AnswerTable.class.getResourceAsStream(name)) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    String sketch() {
        var calls = new StringBuilder();
        var methods = new StringBuilder();
        for (int number = 0; number < rows.size(); number++) {
            calls.append("row" + number + "(); ");
            methods.append("static void row" + number + "() { " + statement(number, rows.get(number).call) + " }\n");
        }
        return resource("Frame.java.txt").replace("// CALLS", calls).replace("// ROWS", methods);
    }

    private static String statement(int number, String call) {
        var loops = new StringBuilder();
        var arguments = new StringBuilder("\"\"");
        String code = call.replaceAll("\"(\\\\.|[^\"\\\\])*\"|'.'", "");
        for (String variable : VARIABLES) {
            String name = variable.substring(variable.indexOf(' ') + 1);
            if (Pattern.compile("(?<![\\w.])" + name + "\\b").matcher(code).find()) {
                loops.append("for (" + variable + " : $" + name + "()) ");
                arguments.append(" + \" " + name + "=\" + " + name);
            }
        }
        String body = call.startsWith("{")
                ? "{ var log = Collections.synchronizedList(new ArrayList<Object>()); try " + call
                        + " catch (Exception thrown) { log.add(thrown.getClass().getName()); } return log; }"
                : call;
        return loops + "answer(" + number + ", " + arguments + ", () -> " + body + ");";
    }

    /** With the default locale that a sketch has in the browser, and no assertions, as {@code java} starts it. */
    String answersOfThisJvm() throws Exception {
        Class<?> frame =
                SketchLoader.mainMethod(new Javac(List.of()).compile(sketch())).getDeclaringClass();
        frame.getClassLoader().setDefaultAssertionStatus(false);
        Locale usual = Locale.getDefault();
        Locale.setDefault(Locale.US);
        try {
            return (String) frame.getMethod("answers").invoke(null);
        } finally {
            Locale.setDefault(usual);
        }
    }

    /** The first few answers that differ in each row, and each row that is no longer as different as the manual says. */
    List<String> surprises(String jvm, String browser) {
        var surprises = new ArrayList<String>();
        for (int number = 0; number < rows.size(); number++) {
            Row row = rows.get(number);
            List<String> expected = answers(jvm, number);
            List<String> actual = answers(browser, number);
            if (expected.isEmpty() || expected.size() != actual.size()) {
                surprises.add(row.call + "\n  has " + actual.size() + " answers, not " + expected.size());
            } else if (row.difference.isEmpty()) {
                IntStream.range(0, expected.size())
                        .filter(i -> !expected.get(i).equals(actual.get(i)))
                        .limit(3)
                        .forEach(i -> surprises.add(
                                row.call + "\n  JVM:    " + expected.get(i) + "\n  browser:" + actual.get(i)));
            } else if (expected.equals(actual) && isWhereTheManualWasMade()) {
                surprises.add(row.call + "\n  is the same now");
            }
        }
        return surprises;
    }

    /** Some of the differences go away with a newer Java or another processor. */
    private static boolean isWhereTheManualWasMade() {
        return Runtime.version().feature() == 17
                && System.getProperty("os.arch").equals("amd64");
    }

    private static List<String> answers(String output, int row) {
        String start = row + "\t";
        return output.lines()
                .filter(line -> line.startsWith(start))
                .map(line -> line.substring(start.length()))
                .toList();
    }
}

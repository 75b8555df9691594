package dev.dotpanel.compiler;

/** A fault in a sketch. Lines and columns count from 1; both are 0 when it has no place. */
public record CompileError(int line, int column, String message) {
    private static final int LONGEST_MESSAGE = 2000;

    /** Cuts a long message short: javac quotes the source in some. */
    public CompileError {
        if (message.length() > LONGEST_MESSAGE) {
            message = message.substring(0, LONGEST_MESSAGE - 1) + "…";
        }
    }

    /** An error at a character of the source; a tab is one column, as it is in the editor. */
    static CompileError at(String source, long offset, String message) {
        if (offset < 0) {
            return new CompileError(0, 0, message);
        }
        int end = (int) Math.min(offset, source.length());
        int line = 1 + (int) source.chars().limit(end).filter(c -> c == '\n').count();
        return new CompileError(line, end - source.lastIndexOf('\n', end - 1), message);
    }

    /** An error at the first word of a line. */
    static CompileError onLine(String source, int line, String message) {
        if (line < 1) {
            return new CompileError(0, 0, message);
        }
        String text = source.lines().skip(line - 1).findFirst().orElse("");
        return new CompileError(line, text.length() - text.stripLeading().length() + 1, message);
    }

    @Override
    public String toString() {
        return line == 0 ? message : line + ":" + column + ": " + message;
    }
}

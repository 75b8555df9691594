package dev.dotpanel.trace.script;

/** A line of a hex script that cannot be run. The lines before it have been. */
public final class ScriptException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    private final int line;
    private final String problem;

    ScriptException(int line, String problem) {
        super("line " + line + ": " + problem);
        this.line = line;
        this.problem = problem;
    }

    /** The line, counted from 1. */
    public int line() {
        return line;
    }

    /** The message without the line. */
    public String problem() {
        return problem;
    }
}

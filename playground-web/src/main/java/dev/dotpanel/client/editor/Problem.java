package dev.dotpanel.client.editor;

/** An error or a warning at a line and column, both from 1; 0 where it has no place. */
public record Problem(int line, int column, String message, boolean isWarning) {
    public Problem(int line, int column, String message) {
        this(line, column, message, false);
    }

    public Problem(String message) {
        this(0, 0, message);
    }

    /** As a style's class, and as the type of Ace's annotation. */
    String severity() {
        return isWarning ? "warning" : "error";
    }
}

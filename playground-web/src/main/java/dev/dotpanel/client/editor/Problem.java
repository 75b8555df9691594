package dev.dotpanel.client.editor;

/** An error at a line and column, both from 1; 0 where it has no place. */
public record Problem(int line, int column, String message) {
    public Problem(String message) {
        this(0, 0, message);
    }
}

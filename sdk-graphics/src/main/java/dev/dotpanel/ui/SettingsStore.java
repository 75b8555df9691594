package dev.dotpanel.ui;

import java.io.IOException;
import java.util.Objects;

/**
 * A place for the text in which a {@linkplain Menu#keepIn menu keeps its settings}. {@code SettingsFile} gives the usual
 * one. Its {@code toString()} names it in reports.
 */
public interface SettingsStore {
    /** All of the text, or "" if nothing has been saved yet. */
    String read() throws IOException;

    /** Replaces all of the text. If this fails or the power does, the old text must remain. */
    void write(String text) throws IOException;

    /** Tells of something that could not be loaded or saved. Unless you override this, it prints to standard error. */
    default void report(String problem) {
        System.err.println("dotpanel: " + problem);
    }

    /** A store that starts with this text and needs no file, for tests. */
    static SettingsStore inMemory(String first) {
        Objects.requireNonNull(first, "first");
        return new SettingsStore() {
            private volatile String saved = first;

            @Override
            public String read() {
                return saved;
            }

            @Override
            public void write(String text) {
                saved = text;
            }

            @Override
            public String toString() {
                return "settings";
            }
        };
    }
}

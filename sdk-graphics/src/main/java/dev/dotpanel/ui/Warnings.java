package dev.dotpanel.ui;

import java.util.HashSet;
import java.util.Set;

/** Tells of mistakes that should not stop a running instrument. Frames repeat, so each message is printed once. */
final class Warnings {
    private static final int MOST = 64;
    private static final Set<String> PRINTED = new HashSet<>();

    private Warnings() {}

    /** For tests. */
    static synchronized void forget() {
        PRINTED.clear();
    }

    static synchronized void once(String message) {
        if (PRINTED.size() < MOST && PRINTED.add(message)) {
            System.err.println("dotpanel: " + message);
        }
    }
}

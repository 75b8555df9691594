package dev.dotpanel.jdk.util;

/** Declared so that a mend can extend it. */
class JdkIllegalFormatException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    JdkIllegalFormatException(String message) {
        super(message);
    }
}

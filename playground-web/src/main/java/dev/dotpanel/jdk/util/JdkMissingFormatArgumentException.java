package dev.dotpanel.jdk.util;

final class JdkMissingFormatArgumentException extends JdkIllegalFormatException {
    private static final long serialVersionUID = 1;

    public JdkMissingFormatArgumentException(String specifier) {
        super("Format specifier '" + specifier + "'");
    }
}

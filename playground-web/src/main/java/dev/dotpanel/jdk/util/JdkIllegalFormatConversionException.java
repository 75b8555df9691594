package dev.dotpanel.jdk.util;

import dev.dotpanel.jdk.Whole;

@Whole
final class JdkIllegalFormatConversionException extends JdkIllegalFormatException {
    private static final long serialVersionUID = 1;

    public JdkIllegalFormatConversionException(char conversion, Class<?> type) {
        super(conversion + " != " + type.getName());
    }
}

package dev.dotpanel.jdk.util;

import dev.dotpanel.jdk.Whole;

@Whole
final class JdkUnknownFormatConversionException extends JdkIllegalFormatException {
    private static final long serialVersionUID = 1;

    public JdkUnknownFormatConversionException(String conversion) {
        super("Conversion = '" + conversion + "'");
    }
}

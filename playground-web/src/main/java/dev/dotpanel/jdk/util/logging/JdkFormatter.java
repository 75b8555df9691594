package dev.dotpanel.jdk.util.logging;

import dev.dotpanel.jdk.Whole;
import java.text.MessageFormat;
import java.util.logging.LogRecord;

@Whole
abstract class JdkFormatter {
    public abstract String format(LogRecord entry);

    /** Fills in {0}, {1} and so on. */
    public String formatMessage(LogRecord entry) {
        String message = entry.getMessage();
        Object[] values = entry.getParameters();
        return values == null || values.length == 0 || !message.contains("{")
                ? message
                : MessageFormat.format(message, values);
    }
}

package dev.dotpanel.jdk.util.logging;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.text.SimpleDateFormat;
import java.util.Date;
import java.util.logging.LogRecord;

class JdkSimpleFormatter extends JdkFormatter {
    public JdkSimpleFormatter() {}

    @Override
    @SuppressWarnings("JavaUtilDate")
    public String format(LogRecord entry) {
        String source = entry.getSourceClassName() == null
                ? entry.getLoggerName()
                : entry.getSourceClassName() + " " + entry.getSourceMethodName();
        var trace = new StringWriter();
        if (entry.getThrown() != null) {
            var writer = new PrintWriter(trace);
            writer.println();
            entry.getThrown().printStackTrace(writer);
            writer.flush();
        }
        return new SimpleDateFormat("MMM dd, yyyy h:mm:ss a").format(new Date(entry.getMillis())) + " " + source + "\n"
                + entry.getLevel() + ": " + formatMessage(entry) + trace + "\n";
    }
}

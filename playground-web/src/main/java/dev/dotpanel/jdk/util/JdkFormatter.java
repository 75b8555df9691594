package dev.dotpanel.jdk.util;

import dev.dotpanel.jdk.Whole;
import dev.dotpanel.jdk.printf.Conversion;
import dev.dotpanel.jdk.printf.Specifier;
import java.io.Closeable;
import java.io.Flushable;
import java.io.IOException;
import java.io.PrintStream;
import java.util.Locale;
import java.util.MissingFormatArgumentException;
import org.jspecify.annotations.Nullable;

/** What String.format and printf call. */
@Whole
final class JdkFormatter implements Closeable, Flushable {
    private final Appendable out;
    private final @Nullable Locale locale;
    private @Nullable IOException failure;

    public JdkFormatter() {
        this(Locale.getDefault());
    }

    public JdkFormatter(@Nullable Locale locale) {
        this(new StringBuilder(), locale);
    }

    public JdkFormatter(Appendable out) {
        this(out, Locale.getDefault());
    }

    public JdkFormatter(PrintStream out) {
        this(out, Locale.getDefault());
    }

    public JdkFormatter(Appendable out, @Nullable Locale locale) {
        this.out = out;
        this.locale = locale;
    }

    public JdkFormatter format(String format, @Nullable Object @Nullable [] arguments) {
        return format(locale, format, arguments);
    }

    public JdkFormatter format(@Nullable Locale locale, String format, @Nullable Object @Nullable [] arguments) {
        var text = new StringBuilder();
        int next = 0;
        int latest = -1;
        int at = 0;
        for (int start = format.indexOf('%'); start >= 0; start = format.indexOf('%', at)) {
            var specifier = Specifier.parse(format, start);
            Object value = null;
            if (specifier.kind() != '%' && specifier.kind() != 'n') {
                latest = specifier.has('<') ? latest : specifier.argument() > 0 ? specifier.argument() - 1 : next++;
                if (latest < 0 || arguments != null && latest >= arguments.length) {
                    throw new MissingFormatArgumentException(specifier.text());
                }
                value = arguments == null ? null : arguments[latest];
            }
            text.append(format, at, start).append(Conversion.of(specifier, value, locale == null ? Locale.US : locale));
            at = start + specifier.text().length();
        }
        try {
            out.append(text + format.substring(at));
        } catch (IOException e) {
            failure = e;
        }
        return this;
    }

    public Appendable out() {
        return out;
    }

    public @Nullable Locale locale() {
        return locale;
    }

    public @Nullable IOException ioException() {
        return failure;
    }

    @Override
    public void flush() throws IOException {
        if (out instanceof Flushable stream) {
            stream.flush();
        }
    }

    @Override
    public void close() throws IOException {
        if (out instanceof Closeable stream) {
            stream.close();
        }
    }

    @Override
    public String toString() {
        return out.toString();
    }
}

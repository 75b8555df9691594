package dev.dotpanel.jdk.time.format;

import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQuery;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Declared so that a mend can name it. */
final class JdkDateTimePrintContext {
    private JdkDateTimePrintContext() {}

    native <R> @Nullable R getValue(TemporalQuery<R> query);

    native TemporalAccessor getTemporal();

    native Locale getLocale();
}

package dev.dotpanel.jdk.util;

import java.text.SimpleDateFormat;
import java.time.Instant;
import java.util.Date;
import java.util.Locale;

@SuppressWarnings("JavaUtilDate")
final class JdkDate {
    private JdkDate() {}

    native long getTime();

    public static Date from(Instant instant) {
        return new Date(instant.toEpochMilli());
    }

    public Instant toInstant() {
        return Instant.ofEpochMilli(getTime());
    }

    @Override
    public String toString() {
        return new SimpleDateFormat("EEE MMM dd HH:mm:ss zzz yyyy", Locale.US).format(new Date(getTime()));
    }
}

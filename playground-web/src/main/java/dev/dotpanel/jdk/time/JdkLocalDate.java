package dev.dotpanel.jdk.time;

import dev.dotpanel.jdk.Original;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.stream.LongStream;
import java.util.stream.Stream;

final class JdkLocalDate {
    public static final LocalDate EPOCH;

    static {
        initialize();
        EPOCH = LocalDate.of(1970, 1, 1);
    }

    private JdkLocalDate() {}

    @Original("<clinit>")
    private static native void initialize();

    native long toEpochDay();

    public static LocalDate ofInstant(Instant instant, ZoneId zone) {
        return LocalDateTime.ofInstant(instant, zone).toLocalDate();
    }

    public Stream<LocalDate> datesUntil(LocalDate end) {
        if (end.toEpochDay() < toEpochDay()) {
            throw new IllegalArgumentException(end + " < " + LocalDate.ofEpochDay(toEpochDay()));
        }
        return LongStream.range(toEpochDay(), end.toEpochDay()).mapToObj(LocalDate::ofEpochDay);
    }
}

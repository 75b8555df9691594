package dev.dotpanel.jdk.time;

import dev.dotpanel.jdk.Original;
import java.math.BigInteger;
import java.time.Duration;
import java.time.temporal.TemporalUnit;
import java.util.Locale;

final class JdkDuration {
    private JdkDuration() {}

    native long getSeconds();

    native int getNano();

    @Original("parse")
    private static native Duration parseWhole(CharSequence text);

    /** TeaVM's cannot read a fraction of a second. */
    public static Duration parse(CharSequence input) {
        String text = input.toString().toUpperCase(Locale.ROOT).replace(',', '.');
        int point = text.indexOf('.');
        if (point < 0 || !text.endsWith("S")) {
            return parseWhole(text);
        }
        int start = Math.max(text.lastIndexOf('T'), Math.max(text.lastIndexOf('H'), text.lastIndexOf('M'))) + 1;
        Duration fraction = Duration.ofNanos(
                Integer.parseInt((text.substring(point + 1, text.length() - 1) + "000000000").substring(0, 9)));
        boolean negative = text.startsWith("-") != text.startsWith("-", start);
        return parseWhole(text.substring(0, point) + "S").plus(negative ? fraction.negated() : fraction);
    }

    public long toSeconds() {
        return getSeconds();
    }

    public long toDaysPart() {
        return getSeconds() / 86_400;
    }

    public int toHoursPart() {
        return (int) (getSeconds() / 3600 % 24);
    }

    public int toMinutesPart() {
        return (int) (getSeconds() / 60 % 60);
    }

    public int toSecondsPart() {
        return (int) (getSeconds() % 60);
    }

    public int toMillisPart() {
        return getNano() / 1_000_000;
    }

    public int toNanosPart() {
        return getNano();
    }

    public long dividedBy(Duration divisor) {
        return nanos((Duration) (Object) this).divide(nanos(divisor)).longValueExact();
    }

    public Duration truncatedTo(TemporalUnit unit) {
        var self = (Duration) (Object) this;
        return self.minusNanos(nanos(self).remainder(nanos(unit.getDuration())).longValue());
    }

    @SuppressWarnings("JavaDurationGetSecondsGetNano")
    private static BigInteger nanos(Duration duration) {
        return BigInteger.valueOf(duration.getSeconds())
                .multiply(BigInteger.valueOf(1_000_000_000))
                .add(BigInteger.valueOf(duration.getNano()));
    }
}

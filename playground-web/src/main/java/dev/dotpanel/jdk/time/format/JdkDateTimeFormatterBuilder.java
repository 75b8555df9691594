package dev.dotpanel.jdk.time.format;

import dev.dotpanel.jdk.LocaleFacts;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.TextStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQueries;

final class JdkDateTimeFormatterBuilder {
    private JdkDateTimeFormatterBuilder() {}

    /** The pattern letter z. TeaVM's gives no name to a zone that never changes its offset, such as Etc/UTC. */
    static final class ZoneTextPrinterParser {
        TextStyle textStyle = TextStyle.SHORT;

        private ZoneTextPrinterParser() {}

        public boolean print(JdkDateTimePrintContext context, StringBuilder text) {
            ZoneId zone = context.getValue(TemporalQueries.zoneId());
            if (zone == null) {
                return false;
            }
            String id = zone.getId();
            TemporalAccessor time = context.getTemporal();
            boolean summer = time.isSupported(ChronoField.INSTANT_SECONDS)
                    && zone.getRules().isDaylightSavings(Instant.from(time));
            boolean offset = zone instanceof ZoneOffset || id.contains(":");
            text.append(
                    offset
                            ? id
                            : LocaleFacts.zone(
                                    context.getLocale(), id, summer, textStyle.asNormal() == TextStyle.FULL));
            return true;
        }
    }
}

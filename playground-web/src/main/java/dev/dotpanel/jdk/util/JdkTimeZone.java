package dev.dotpanel.jdk.util;

import dev.dotpanel.jdk.LocaleFacts;
import dev.dotpanel.jdk.Surroundings;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.TimeZone;

final class JdkTimeZone {
    private JdkTimeZone() {}

    native String getID();

    /** TeaVM's own search through every zone takes half a second. */
    static TimeZone detectTimezone() {
        return TimeZone.getTimeZone(Surroundings.timeZone());
    }

    public static TimeZone getTimeZone(ZoneId zone) {
        String id = zone.getId();
        return TimeZone.getTimeZone(id.equals("Z") ? "UTC" : zone instanceof ZoneOffset ? "GMT" + id : id);
    }

    public ZoneId toZoneId() {
        return ZoneId.of(getID());
    }

    public String getDisplayName(boolean summer, int style, Locale locale) {
        String id = getID();
        return id.startsWith("GMT+") || id.startsWith("GMT-")
                ? id
                : LocaleFacts.zone(locale, id, summer, style == TimeZone.LONG);
    }
}

package dev.dotpanel.wires;

import dev.dotpanel.bus.Pin;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * What a wire's name means, whatever its case and punctuation: "lcd_db4" is the fourth of the family D.
 *
 * @param family D, E, CS, RS, RW, RST, SCL or SDA, or a shift register's SER, SRCLK or RCLK
 * @param number the number in the name, or -1
 * @param doubt 0 if the name says LCD, 1 if it is the datasheet's, 2 if it is an alias that other chips use too
 */
public record WireName(String family, int number, int doubt) {
    private static final List<List<String>> FAMILIES = List.of(
            List.of("D", "DB", "DATA", "DAT", "DQ"),
            List.of("E", "EN", "ENA", "ENABLE"),
            List.of("CS", "NCS", "CSN", "CSEL"),
            List.of("RS", "DI", "DC", "CD", "REGSEL", "REGISTERSELECT"),
            List.of("RW", "RNW", "RWN", "RWB", "WR", "READWRITE"),
            List.of("RST", "RESET", "RES", "RET", "NRST", "RSTN", "RSTB", "NRESET", "RESETN", "RESETB"),
            List.of("SCL", "I2CSCL", "SCK"),
            List.of("SDA", "I2CSDA"),
            List.of("SER", "DS", "MOSI"),
            List.of("SRCLK", "SHCP", "SCLK"),
            List.of("RCLK", "STCP", "LATCH", "LAT"));

    /** The meaning of a name, or null if it is none of a module's. */
    public static @Nullable WireName of(String name) {
        var letters = new StringBuilder();
        for (char c : name.toUpperCase(Locale.ROOT).toCharArray()) {
            if (Character.isLetterOrDigit(c)) {
                letters.append(c);
            }
        }
        int lcd = letters.lastIndexOf("LCD");
        String rest = withoutAffixes(letters.substring(lcd < 0 ? 0 : lcd + 3));
        rest = switch (rest) {
            case "A0" -> "DI";
            case "CSA", "CSB", "CSC" -> "CS" + (rest.charAt(2) - 'A' + 1);
            case "CS1N", "CS2N", "CS3N", "CS1B", "CS2B", "CS3B" -> rest.substring(0, 3);
            default -> rest;
        };
        int digits = rest.length();
        while (digits > 0 && digits > rest.length() - 2 && "0123456789".indexOf(rest.charAt(digits - 1)) >= 0) {
            digits--;
        }
        int number = digits == rest.length() ? -1 : Integer.parseInt(rest.substring(digits));
        for (List<String> family : FAMILIES) {
            int spelling = family.indexOf(rest.substring(0, digits));
            if (spelling >= 0) {
                return new WireName(family.get(0), number, lcd >= 0 ? 0 : spelling == 0 ? 1 : 2);
            }
        }
        return null;
    }

    private static String withoutAffixes(String name) {
        String rest = name.startsWith("PIN") ? name.substring(3) : name;
        for (String suffix : List.of("PIN", "OUT", "IO", "O")) {
            if (rest.endsWith(suffix)) {
                return rest.substring(0, rest.length() - suffix.length());
            }
        }
        return rest;
    }

    /** The name that {@link Pin} gives it, or SCL or SDA. It may be one that no module has, such as D9. */
    public String canonical() {
        return switch (family) {
            case "D" -> number < 0 ? "D" : "D" + number;
            case "CS" -> "CS" + (number < 0 ? 1 : number);
            case "E" -> number < 0 || number == 1 ? "E" : "E" + number;
            case "SCL", "SDA" -> family;
            default -> number < 0 ? family : family + number;
        };
    }

    /** The pin of this name or alias, or null. */
    public static @Nullable Pin pin(String name) {
        WireName meaning = of(name);
        for (Pin pin : Pin.values()) {
            if (pin.name().equalsIgnoreCase(meaning == null ? name : meaning.canonical())) {
                return pin;
            }
        }
        return null;
    }
}

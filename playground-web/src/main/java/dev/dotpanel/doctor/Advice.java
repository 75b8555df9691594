package dev.dotpanel.doctor;

import dev.dotpanel.catalog.LcdModule;
import dev.dotpanel.catalog.Modules;
import dev.dotpanel.hardware.LedResistor;
import java.math.BigDecimal;
import java.util.Locale;

/** What the doctor says. */
public final class Advice {
    /** The symptoms that Seiko's character manual lists, each with its likely causes. */
    public static final String SYMPTOMS = """
            Symptoms, and what to check in order:
              Blank              5 V and ground at the module's own pins. The contrast pin: near 0 V on a character
                                 module, negative on a graphic one, never unconnected. If unused, RW low and RST high.
                                 A full initialisation, with its waits. Clean, fast edges on E.
              Wrong characters   No level shifter between a 3.3 V board and a 5 V backpack, which needs 3.5 V to see
                                 a high level. On the module's own pins, high levels under 2.2 V.
                                 Too little time after power-on, Clear, Home or each byte (try ,oscillator=100k).
                                 E pulses too short or slow to fall (shorten the wires, or try ,stretch=4).
                                 Data wires in the wrong order.
              Wrong only on a    Another device drives the data wires at the same time, or pulls their levels down.
                shared bus
              A chip gets hot    Switch off at once. Supply and ground reversed, more than 7 V, or signals driven into
                                 a module that has no power.
              Rows missing       One-line mode, from an initialisation that failed. Row addresses that belong to another
                                 size. On a 40x4, E2 not wired: rows 3 and 4 have a controller of their own.
            """;

    static final String CONTRAST = "Check the supply, and turn the contrast through its range.";

    private Advice() {}

    /**
     * The backlight's resistor, where the module's datasheet allows working it out.
     *
     * @throws IllegalArgumentException if the supply or the temperature is outside the module's range
     */
    public static String backlight(LcdModule module, double supplyVolts, double hottestCelsius) {
        if (baseName(module).equals(Modules.SG12864I3C1GY6N.name())) {
            return "Backlight: the SG12864's is an EL lamp with its own driver. Give pin 19 5 V, with no resistor.";
        } else if (!baseName(module).equals(Modules.G1216.name())) {
            return "Backlight: unless the module has a resistor of its own, fit one of (supply - forward voltage) /"
                    + " current,\ntaking the lowest forward voltage and the current allowed at its highest temperature.";
        }
        LedResistor resistor = LedResistor.forG1216(supplyVolts, hottestCelsius);
        return String.format(
                Locale.ROOT,
                "Backlight: from %s V, up to %s °C, the G1216's LEDs need at least %.1f Ω in series.%n"
                        + "Fit %s Ω; it gives off up to %.2f W.",
                plain(supplyVolts),
                plain(hottestCelsius),
                resistor.minimumOhms(),
                plain(resistor.standardOhms()),
                resistor.watts());
    }

    static String item(String seen, String meaning) {
        return String.format(Locale.ROOT, "  %-30s %s%n", seen, meaning);
    }

    private static String baseName(LcdModule module) {
        return module.name().split(":", 2)[0];
    }

    private static String plain(double number) {
        return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }
}

package dev.dotpanel.manual;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** One way to wire a module to a Raspberry Pi. The manual's table, picture and connection string all come from it. */
record WiringPlan(String file, String module, List<Wire> wires) {
    /** The pin of the 40-pin header that each GPIO is on. */
    private static final int[] HEADER = {
        27, 28, 3, 5, 7, 29, 31, 26, 24, 21, 19, 23, 32, 33, 8, 10, 36, 11, 12, 35, 38, 40, 15, 16, 18, 22, 37, 13
    };

    static final Source GROUND = new Source("Ground", 6);
    static final Source FIVE_VOLTS = new Source("5 V", 2);
    static final Source THREE_VOLTS = new Source("3.3 V", 1);
    static final Source NOWHERE = new Source("", 0);

    static final WiringPlan BACKPACK = new WiringPlan(
            "wiring-backpack.svg",
            "I2C backpack",
            List.of(
                    new Wire("", "VCC", FIVE_VOLTS, Part.SHIFTER_HV),
                    new Wire("", "", THREE_VOLTS, Part.SHIFTER_LV),
                    new Wire("", "SDA", gpio(2), Part.SHIFTER_1),
                    new Wire("", "SCL", gpio(3), Part.SHIFTER_2),
                    new Wire("", "GND", GROUND, Part.SHIFTER_GND)));

    static final WiringPlan CHARACTER = new WiringPlan(
            "wiring-character.svg",
            "Character module",
            List.of(
                    wire(1, "VSS", GROUND),
                    wire(2, "VDD", FIVE_VOLTS),
                    new Wire("3", "V0", NOWHERE, Part.POTENTIOMETER),
                    wire(4, "RS", gpio(25)),
                    wire(5, "RW", GROUND),
                    wire(6, "E", gpio(24)),
                    new Wire("7 to 10", "D0 to D3", NOWHERE, Part.OPEN),
                    wire(11, "D4", gpio(23)),
                    wire(12, "D5", gpio(17)),
                    wire(13, "D6", gpio(18)),
                    wire(14, "D7", gpio(22)),
                    new Wire("15", "A", FIVE_VOLTS, Part.RESISTOR),
                    wire(16, "K", GROUND)));

    static final WiringPlan G1216 = new WiringPlan(
            "wiring-g1216.svg",
            "G1216",
            List.of(
                    wire(1, "VDD", FIVE_VOLTS),
                    wire(2, "VSS", GROUND),
                    new Wire("3", "VLC", NOWHERE, Part.NEGATIVE_SUPPLY),
                    wire(4, "DB0", gpio(5)),
                    wire(5, "DB1", gpio(6)),
                    wire(6, "DB2", gpio(12)),
                    wire(7, "DB3", gpio(13)),
                    wire(8, "DB4", gpio(16)),
                    wire(9, "DB5", gpio(19)),
                    wire(10, "DB6", gpio(20)),
                    wire(11, "DB7", gpio(21)),
                    wire(12, "CS1", gpio(22)),
                    wire(13, "CS2", gpio(23)),
                    wire(14, "RST", FIVE_VOLTS),
                    wire(15, "R/W", GROUND),
                    wire(16, "D/I (RS)", gpio(25)),
                    wire(17, "E", gpio(24)),
                    wire(18, "FGND (frame)", GROUND),
                    new Wire("19", "LEDA", FIVE_VOLTS, Part.RESISTOR),
                    wire(20, "LEDC", GROUND)));

    /** A pin of the Pi's header. */
    record Source(String name, int pin) {}

    /** What lies between the Pi and the module, with the words that the table has for it. */
    enum Part {
        NONE("%s"),
        OPEN("Nothing"),
        RESISTOR("%s, through the [backlight's resistor](#backlight)"),
        POTENTIOMETER("The wiper of the [contrast potentiometer](#contrast)"),
        NEGATIVE_SUPPLY("The [contrast supply](#contrast), about -8 V"),
        SHIFTER_HV("%s, and the level shifter's HV"),
        SHIFTER_LV("%s, to the level shifter's LV only"),
        SHIFTER_1("%s, through the level shifter (HV1 to LV1)"),
        SHIFTER_2("%s, through the level shifter (HV2 to LV2)"),
        SHIFTER_GND("%s, and the level shifter's GND");

        private final String words;

        Part(String words) {
            this.words = words;
        }
    }

    record Wire(String pin, String name, Source source, Part part) {
        String description() {
            return part.words.replace("%s", source.name());
        }
    }

    private static Wire wire(int pin, String name, Source source) {
        return new Wire(String.valueOf(pin), name, source, Part.NONE);
    }

    private static Source gpio(int number) {
        return new Source("GPIO " + number, HEADER[number]);
    }

    /** The connection string of a module on GPIO. */
    String connection() {
        return wires.stream()
                .filter(wire -> wire.source().name().startsWith("GPIO"))
                .map(wire -> wire.name().replaceAll(".*\\(|\\)|B", "").toLowerCase(Locale.ROOT) + "="
                        + wire.source().name().substring("GPIO ".length()))
                .collect(Collectors.joining(",", "gpio:", ""));
    }
}

package dev.dotpanel.catalog;

import dev.dotpanel.catalog.GraphicModule.Strip;
import java.util.List;

/** The catalog. For a panel that is not here, take the nearest and change it with its {@code with} methods. */
public final class Modules {
    /** Blue dots on grey with a yellow-green backlight, 0.40 mm on a 0.43 mm pitch, as in the G1216 manual. */
    private static final Look SEIKO_GRAPHIC =
            Look.GRAPHIC.withDots(0.40, 0.40, 0.43, 0.43).withPalette(0x16235E, 0xA7AEA6, 0xBCD654);

    /** Seiko 16x1, addressed as two lines of 8. */
    public static final CharacterModule L1671 = new CharacterModule(
            new CharacterModule.Model("L1671", "Seiko 16x1 characters, addressed as 8x2", 16, 1, true, 270_000));

    /** Seiko 16x2. */
    public static final CharacterModule L1672 = seiko("L1672", 16, 2, 270_000);

    /** Seiko 16x2. */
    public static final CharacterModule L1682 = seiko("L1682", 16, 2, 270_000);

    /** Seiko 16x2. */
    public static final CharacterModule L1692 = seiko("L1692", 16, 2, 270_000);

    /** Seiko 16x4. */
    public static final CharacterModule L1634 = seiko("L1634", 16, 4, 270_000);

    /** Seiko 20x2. */
    public static final CharacterModule L2032 = seiko("L2032", 20, 2, 270_000);

    /** Seiko 20x4. */
    public static final CharacterModule L2034 = seiko("L2034", 20, 4, 270_000);

    /** Seiko 24x2. */
    public static final CharacterModule L2462 = seiko("L2462", 24, 2, 270_000);

    /** Seiko 40x2, whose oscillator runs at 250 kHz. */
    public static final CharacterModule L4052 = seiko("L4052", 40, 2, 250_000);

    /** Seiko 40x4: two controllers, on E1 and E2. */
    public static final CharacterModule L4044 = seiko("L4044", 40, 4, 270_000);

    /** The common 16x2 module. */
    public static final CharacterModule HD44780_16X2 = hd44780(16, 2);

    /** The common 20x4 module. */
    public static final CharacterModule HD44780_20X4 = hd44780(20, 4);

    /**
     * Seiko 128x32 on one controller. Its mapping (left half pages 0 to 3, right half pages 4 to 7) and its select (CS1
     * low) are inferred, not documented, and its dot size is borrowed from the G1216.
     */
    public static final GraphicModule G1213 = new GraphicModule(
            new GraphicModule.Model(
                    "G1213",
                    "Seiko 128x32 dots, one controller (mapping inferred)",
                    32,
                    ChipSelect.of("0"),
                    List.of(new Strip(0, 0, false), new Strip(0, 32, false))),
            SEIKO_GRAPHIC);

    /** Seiko 128x64: selects active low, CS1 on the left. */
    public static final GraphicModule G1216 =
            graphic("G1216", "Seiko 128x64 dots, selects active low", ChipSelect.of("0x", "x0"), SEIKO_GRAPHIC);

    /** A compact 128x64 with tall dots: selects active high, CS2 on the left. */
    public static final GraphicModule SG12864I3C1GY6N = graphic(
            "SG12864I3C1GY6N",
            "128x64 dots, selects active high, CS2 left",
            ChipSelect.of("x1", "1x"),
            Look.GRAPHIC.withDots(0.28, 0.35, 0.32, 0.39));

    /** The common 128x64: selects active high, CS1 on the left. */
    public static final GraphicModule KS0108_128X64 = graphic(
            "KS0108-128x64", "128x64 dots, selects active high, CS1 left", ChipSelect.of("1x", "x1"), Look.GRAPHIC);

    /** The common 192x64: three selects, active low. */
    public static final GraphicModule KS0108_192X64 = graphic(
            "KS0108-192x64", "192x64 dots, three selects active low", ChipSelect.of("0xx", "x0x", "xx0"), Look.GRAPHIC);

    /** A 256x64: four controllers, whose number is encoded on CS1 and CS2. */
    public static final GraphicModule KS0108_256X64 = graphic(
            "KS0108-256x64",
            "256x64 dots, four controllers on two selects",
            ChipSelect.of("00", "10", "01", "11"),
            Look.GRAPHIC);

    private Modules() {}

    /** Every module of the catalog, with the HD44780 in its usual sizes. */
    public static List<LcdModule> all() {
        return List.of(
                L1671,
                L1672,
                L1682,
                L1692,
                L1634,
                L2032,
                L2034,
                L2462,
                L4052,
                L4044,
                hd44780(8, 1),
                hd44780(8, 2),
                hd44780(16, 1),
                HD44780_16X2,
                hd44780(16, 4),
                hd44780(20, 2),
                HD44780_20X4,
                hd44780(24, 2),
                hd44780(40, 2),
                hd44780(40, 4),
                G1213,
                G1216,
                SG12864I3C1GY6N,
                KS0108_128X64,
                KS0108_192X64,
                KS0108_256X64);
    }

    /**
     * The module of this name, in any letter case: a catalog entry, {@code HD44780-<columns>x<rows>} or {@code
     * KS0108-<width>x64}. Options may follow, each after a colon: {@code A02}, {@code 5x10} and {@code
     * rows=00/40/14/54} for character modules; {@code cs=00/10/01} and {@code strips=1+32/1m} for graphic ones.
     *
     * @throws IllegalArgumentException naming the choices, if there is no such module
     */
    public static LcdModule named(String name) {
        return ModuleNames.parse(name);
    }

    /**
     * A generic character module. One of a single row is linear; most 16x1 modules are split like the {@link #L1671}.
     * Four rows of more than 20 have two controllers.
     */
    public static CharacterModule hd44780(int columns, int rows) {
        if (columns < 1 || columns > 40 || (rows != 1 && rows != 2 && rows != 4)) {
            throw new IllegalArgumentException(
                    "An HD44780 module has 1 to 40 columns and 1, 2 or 4 rows, not " + columns + "x" + rows);
        }
        String size = columns + "x" + rows;
        return new CharacterModule(
                new CharacterModule.Model("HD44780-" + size, characters(columns, rows), columns, rows, false, 270_000));
    }

    /** A generic graphic module 64 dots high, and 64 wide for each controller in the scheme. */
    public static GraphicModule ks0108(ChipSelect select) {
        GraphicModule usual = switch (select.controllers()) {
            case 1 -> graphic("KS0108-64x64", "64x64 dots", ChipSelect.of("0"), Look.GRAPHIC);
            case 2 -> KS0108_128X64;
            case 3 -> KS0108_192X64;
            default -> KS0108_256X64;
        };
        return usual.withSelect(select);
    }

    private static CharacterModule seiko(String name, int columns, int rows, int oscillator) {
        return new CharacterModule(new CharacterModule.Model(
                name, "Seiko " + characters(columns, rows), columns, rows, false, oscillator));
    }

    private static String characters(int columns, int rows) {
        String detail = rows == 1 ? ", linear" : columns * rows > 80 ? ", two controllers" : "";
        return columns + "x" + rows + " characters" + detail;
    }

    private static GraphicModule graphic(String name, String description, ChipSelect select, Look look) {
        return new GraphicModule(
                new GraphicModule.Model(name, description, 64, select, GraphicModule.sideBySide(select.controllers())),
                look);
    }
}

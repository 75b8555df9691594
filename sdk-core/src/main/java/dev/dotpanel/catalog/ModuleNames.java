package dev.dotpanel.catalog;

import dev.dotpanel.catalog.GraphicModule.Strip;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Reads the names that {@link LcdModule#name} writes. */
final class ModuleNames {
    private ModuleNames() {}

    static LcdModule parse(String name) {
        List<String> parts = split(name.trim(), ':');
        try {
            LcdModule module = base(parts.get(0));
            for (String option : parts.subList(1, parts.size())) {
                module = module instanceof CharacterModule character
                        ? with(character, option)
                        : with((GraphicModule) module, option);
            }
            return module;
        } catch (NumberFormatException e) {
            throw new IllegalArgumentException(
                    "The module name \"" + name + "\" has a number that cannot be read. " + choices(), e);
        }
    }

    private static LcdModule base(String name) {
        for (LcdModule module : Modules.all()) {
            if (module.name().equalsIgnoreCase(name)) {
                return module;
            }
        }
        if (startsWith(name, "HD44780-")) {
            List<String> size = split(name.substring(8).replace('X', 'x'), 'x');
            if (size.size() == 2) {
                return Modules.hd44780(Integer.parseInt(size.get(0)), Integer.parseInt(size.get(1)));
            }
        } else if (name.equalsIgnoreCase("KS0108-64x64")) {
            return Modules.ks0108(ChipSelect.of("0"));
        } else if (name.equalsIgnoreCase("KS0108-256x64")) {
            return Modules.ks0108(ChipSelect.of("00", "10", "01", "11"));
        }
        throw new IllegalArgumentException("Unknown module \"" + name + "\". " + choices());
    }

    private static String choices() {
        var names = new ArrayList<String>();
        for (LcdModule module : Modules.all()) {
            names.add(module.name());
        }
        return "The choices are " + String.join(", ", names) + ", and HD44780-<columns>x<rows> of other sizes.";
    }

    private static CharacterModule with(CharacterModule module, String option) {
        for (Rom rom : Rom.values()) {
            if (option.equalsIgnoreCase(rom.name())) {
                return module.withRom(rom);
            }
        }
        if (option.equalsIgnoreCase("ASCII")) {
            return module.withRomTable(RomTable.ASCII);
        }
        if (startsWith(option, "codes=")) {
            int[] numbers = hexValues(option);
            var characters = new StringBuilder();
            for (int i = 1; i < numbers.length; i++) {
                if (!Character.isValidCodePoint(numbers[i])) {
                    throw new IllegalArgumentException(
                            "In \"" + option + "\", a character is beyond Unicode's 10FFFF.");
                }
                characters.appendCodePoint(numbers[i]);
            }
            return module.withRomTable(module.romTable().with(numbers[0], characters.toString()));
        }
        if (startsWith(option, "dots=")) {
            int[] numbers = hexValues(option);
            int[] rows = Arrays.copyOfRange(numbers, 1, numbers.length);
            return module.withRomTable(module.romTable().withDots(numbers[0], rows));
        }
        if (option.equalsIgnoreCase("5x10")) {
            return module.withTallCells();
        }
        if (startsWith(option, "rows=")) {
            return module.withRowAddresses(hexValues(option));
        }
        throw unknown(option, module, "A00, A02, CYRILLIC, ASCII, codes=a0/5d0/5d1, 5x10 and rows=00/40/14/54");
    }

    private static GraphicModule with(GraphicModule module, String option) {
        if (startsWith(option, "cs=")) {
            return module.withSelect(
                    ChipSelect.of(values(option.replace('X', 'x')).toArray(new String[0])));
        }
        if (startsWith(option, "strips=")) {
            var strips = new ArrayList<Strip>();
            for (String value : values(option.replace('M', 'm'))) {
                boolean mirrored = value.endsWith("m");
                List<String> numbers = split(mirrored ? value.substring(0, value.length() - 1) : value, '+');
                int firstLine = numbers.size() > 1 ? Integer.parseInt(numbers.get(1)) : 0;
                strips.add(new Strip(Integer.parseInt(numbers.get(0)) - 1, firstLine, mirrored));
            }
            return module.withStrips(strips);
        }
        throw unknown(option, module, "cs=0x/x0 and strips=2/1m");
    }

    private static IllegalArgumentException unknown(String option, LcdModule module, String examples) {
        return new IllegalArgumentException(
                "Unknown option \"" + option + "\" for " + module.name() + ". Its options are like " + examples + ".");
    }

    private static boolean startsWith(String text, String prefix) {
        return text.regionMatches(true, 0, prefix, 0, prefix.length());
    }

    private static List<String> values(String option) {
        return split(option.substring(option.indexOf('=') + 1), '/');
    }

    private static int[] hexValues(String option) {
        List<String> values = values(option);
        int[] numbers = new int[values.size()];
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = Integer.parseInt(values.get(i), 16);
        }
        return numbers;
    }

    /** Not String.split, which would bring regular expressions into every sketch compiled for the browser. */
    private static List<String> split(String text, char separator) {
        var parts = new ArrayList<String>();
        int start = 0;
        for (int end = text.indexOf(separator); end >= 0; end = text.indexOf(separator, start)) {
            parts.add(text.substring(start, end));
            start = end + 1;
        }
        parts.add(text.substring(start));
        return parts;
    }
}

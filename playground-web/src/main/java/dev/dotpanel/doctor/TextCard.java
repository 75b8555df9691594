package dev.dotpanel.doctor;

import dev.dotpanel.bus.Wiring;
import dev.dotpanel.catalog.CharacterModule;
import dev.dotpanel.catalog.LcdModule;
import dev.dotpanel.catalog.Rom;
import dev.dotpanel.driver.CharacterDriver;
import dev.dotpanel.emulator.CharacterEmulator;
import dev.dotpanel.emulator.Emulator;
import java.util.List;
import java.util.stream.Collectors;

/** The test card of a character module: each row between its numbers, and one code that each ROM draws differently. */
record TextCard(CharacterModule module) implements TestCard {
    /** ¥, \ or ¢. */
    private static final int ROM_PROBE = 0x5C;

    @Override
    public boolean show(Wiring wiring) {
        try (var driver = CharacterDriver.open(module, wiring)) {
            driver.batch(() -> eachCell(driver, false));
            return !wiring.reads() || eachCell(driver, true);
        }
    }

    /** Raw codes, since a text display would hide the very difference between ROMs that the card is to show. */
    private boolean eachCell(CharacterDriver driver, boolean reading) {
        for (int row = 0; row < module.rows(); row++) {
            for (int column = 0; column < module.columns(); column++) {
                driver.select(module.controller(column, row));
                driver.setDdAddress(module.address(column, row));
                if (!reading) {
                    driver.write(code(column, row));
                } else if (driver.read() != code(column, row)) {
                    return false;
                }
            }
        }
        return true;
    }

    private int code(int column, int row) {
        String probe = " ROM" + (char) ROM_PROBE + " ";
        if (column == 0 || column == module.columns() - 1) {
            return '1' + row;
        }
        return row == 0 && column <= probe.length() ? probe.charAt(column - 1) : 'a' + (column - 1) % 26;
    }

    @Override
    public String picture(Emulator panel) {
        return ((CharacterEmulator) panel)
                .text().stream().map(row -> "  |" + row + "|\n").collect(Collectors.joining());
    }

    @Override
    public List<String> content(Emulator panel) {
        return ((CharacterEmulator) panel).codes();
    }

    @Override
    public String reading() {
        return "It has '" + module.romTable().text(ROM_PROBE) + "' after ROM, so its ROM is " + module.romTable()
                + ".\n";
    }

    @Override
    public String advice(boolean hasBackpack) {
        var text = new StringBuilder(Advice.item("Nothing, or all boxes", Advice.CONTRAST));
        text.append(Advice.item(
                "Boxes in alternate rows",
                hasBackpack
                        ? "The backpack is wired another way. Run again with --presets."
                        : "No instruction arrives. Check E, RS, the data wires, and that RW is low."));
        for (Rom rom : Rom.values()) {
            text.append(Advice.item(
                    rom.text(ROM_PROBE) + " after ROM",
                    "The ROM is " + rom + ": use --module "
                            + module.withRom(rom).name() + "."));
        }
        text.append(Advice.item("Another sign after ROM", "See \"Another ROM\" on the manual's page on languages."));
        if (module.rows() > 1) {
            text.append(Advice.item(
                    "A row not between its numbers",
                    "Its address differs: check the size, or add :rows= to the name."));
        } else {
            text.append(Advice.item(
                    "Only the left half",
                    module.lines() == 1
                            ? "It works as two halves: use --module L1671."
                            : "It works as one line: use --module HD44780-16x1."));
        }
        return text.toString();
    }

    @Override
    public List<LcdModule> variants() {
        return List.of(module);
    }
}

package dev.dotpanel.client.history;

import dev.dotpanel.catalog.CharacterModule;
import dev.dotpanel.catalog.GraphicModule;
import dev.dotpanel.catalog.LcdModule;
import dev.dotpanel.driver.CharacterDriver;
import dev.dotpanel.driver.GraphicDriver;
import dev.dotpanel.emulator.Emulator;
import dev.dotpanel.emulator.Transfer;
import dev.dotpanel.instruction.Hd61202;
import java.util.ArrayList;
import java.util.List;

/** Sends a whole screen the usual way, one chip and one page or row after another, to see what that costs. */
public final class FullRedraw {
    private FullRedraw() {}

    /** Through the SDK's driver, on the module's usual wiring. */
    public static Cost cost(LcdModule module) {
        Emulator emulator = Emulator.of(module);
        List<Transfer> transfers = new ArrayList<>();
        if (module instanceof GraphicModule graphic) {
            try (var driver = GraphicDriver.open(graphic, emulator.wiring())) {
                emulator.onTransfer(transfers::add);
                send(driver);
            }
        } else {
            try (var driver = CharacterDriver.open((CharacterModule) module, emulator.wiring())) {
                emulator.onTransfer(transfers::add);
                send(driver);
            }
        }
        return Cost.of(module, transfers);
    }

    private static void send(GraphicDriver driver) {
        for (int chip = 0; chip < driver.module().controllers(); chip++) {
            driver.select(chip);
            for (int page = 0; page < Hd61202.PAGES; page++) {
                driver.setPage(page);
                driver.setColumn(0);
                for (int column = 0; column < Hd61202.COLUMNS; column++) {
                    driver.write(0);
                }
            }
        }
    }

    private static void send(CharacterDriver driver) {
        CharacterModule module = driver.module();
        for (int row = 0; row < module.rows(); row++) {
            driver.select(module.controller(0, row));
            for (int column = 0; column < module.columns(); column++) {
                if (column == 0 || module.address(column, row) != module.address(column - 1, row) + 1) {
                    driver.setDdAddress(module.address(column, row));
                }
                driver.write(' ');
            }
        }
    }
}

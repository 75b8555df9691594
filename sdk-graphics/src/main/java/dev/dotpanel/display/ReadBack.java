package dev.dotpanel.display;

import dev.dotpanel.driver.Driver;
import dev.dotpanel.instruction.Hd61202;
import dev.dotpanel.instruction.Ks0066;
import dev.dotpanel.plan.graphic.GraphicPlanner;
import dev.dotpanel.plan.text.TextPlanner;

/** Reads a module's RAM, and compares it with what the planner believes. */
final class ReadBack {
    private static final int GLYPH_DOTS = 0x1F;

    private ReadBack() {}

    static boolean matches(Driver driver, GraphicPlanner planner, boolean on) {
        boolean matches = true;
        for (int controller = 0; matches && controller < driver.module().controllers(); controller++) {
            driver.select(controller);
            int state = driver.status() & (Hd61202.STATUS_OFF | Hd61202.STATUS_RESET);
            matches = state == (on ? 0 : Hd61202.STATUS_OFF);
            for (int page = 0; matches && page < Hd61202.PAGES; page++) {
                matches = !planner.owns(controller, page) || pageMatches(driver, planner, controller, page);
            }
        }
        return matches;
    }

    private static boolean pageMatches(Driver driver, GraphicPlanner planner, int controller, int page) {
        driver.instruction(Hd61202.SET_PAGE | page);
        driver.instruction(Hd61202.SET_COLUMN);
        // The first read after setting an address only fills the output register.
        driver.read();
        for (int column = 0; column < Hd61202.COLUMNS; column++) {
            if (driver.read() != planner.ram(controller, page, column)) {
                return false;
            }
        }
        return true;
    }

    static boolean matches(Driver driver, TextPlanner planner) {
        for (int controller = 0; controller < driver.module().controllers(); controller++) {
            driver.select(controller);
            if (!ramMatches(driver, planner, controller, Ks0066.SET_CG_ADDRESS)
                    || !ramMatches(driver, planner, controller, Ks0066.SET_DD_ADDRESS)) {
                return false;
            }
            // Reading has moved the cursor.
            driver.instruction(Ks0066.SET_DD_ADDRESS | planner.cursorAddress(controller));
        }
        return true;
    }

    /** Compares the RAM that this instruction addresses, which has as many addresses as the instruction's code. */
    private static boolean ramMatches(Driver driver, TextPlanner planner, int controller, int setAddress) {
        boolean glyphs = setAddress == Ks0066.SET_CG_ADDRESS;
        int counter = -1;
        for (int address = 0; address < setAddress; address++) {
            int expected = glyphs ? planner.cgRam(controller, address) : planner.ddRam(controller, address);
            if (expected >= 0) {
                if (counter != address) {
                    driver.instruction(setAddress | address);
                }
                if ((driver.read() & (glyphs ? GLYPH_DOTS : 0xFF)) != expected) {
                    return false;
                }
                counter = address + 1;
            }
        }
        return true;
    }
}

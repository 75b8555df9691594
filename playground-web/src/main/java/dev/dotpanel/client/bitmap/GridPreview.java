package dev.dotpanel.client.bitmap;

import dev.dotpanel.catalog.CharacterModule;
import dev.dotpanel.catalog.GraphicModule;
import dev.dotpanel.catalog.LcdModule;
import dev.dotpanel.catalog.Modules;
import dev.dotpanel.client.history.History;
import dev.dotpanel.driver.CharacterDriver;
import dev.dotpanel.driver.GraphicDriver;
import dev.dotpanel.emulator.Emulator;
import dev.dotpanel.instruction.Family;
import dev.dotpanel.instruction.Hd61202;

/**
 * Sends a grid to an emulated module through the driver, so that the inspector shows its bytes. A glyph goes to a
 * character module and any other picture to a graphic one; nothing else in the editor tells the two apart.
 */
public final class GridPreview {
    private LcdModule forGlyphs = Modules.L1672;
    private LcdModule forPictures = Modules.G1216;

    /** Whether this grid can be shown on the module. */
    public static boolean suits(LcdModule module, Grid grid) {
        return Family.of(module).isGraphic() != grid.isGlyph();
    }

    /** Uses this module from now on for the grids that it suits. */
    public void choose(LcdModule module) {
        if (Family.of(module).isGraphic()) {
            forPictures = module;
        } else {
            forGlyphs = module;
        }
    }

    /** The width in dots of the module that shows pictures. */
    public int width() {
        return Family.of(forPictures).columns();
    }

    /** The height in dots of the module that shows pictures. */
    public int height() {
        return Family.of(forPictures).rows();
    }

    /** A character module shows it as glyph 0; a graphic one, in the middle of the glass. */
    public History show(Grid grid) {
        LcdModule module = grid.isGlyph() ? forGlyphs : grid.width() > width() ? Modules.KS0108_192X64 : forPictures;
        var history = new History(Emulator.of(module));
        return Family.choose(
                module, character -> asGlyph(character, grid, history), graphic -> asPicture(graphic, grid, history));
    }

    private static History asPicture(GraphicModule module, Grid grid, History history) {
        try (var driver = GraphicDriver.open(module, history.emulator().wiring())) {
            history.endFrame();
            module.strips().forEach(strip -> send(driver, strip, grid));
            driver.selectAll();
            driver.displayOn();
        }
        history.endFrame();
        return history;
    }

    private static History asGlyph(CharacterModule module, Grid grid, History history) {
        try (var driver = CharacterDriver.open(module, history.emulator().wiring())) {
            history.endFrame();
            send(driver, grid);
        }
        history.endFrame();
        return history;
    }

    private static void send(GraphicDriver driver, GraphicModule.Strip strip, Grid grid) {
        GraphicModule module = driver.module();
        int left = module.strips().indexOf(strip) * Hd61202.COLUMNS - (module.width() - grid.width()) / 2;
        int top = (module.height() - grid.height()) / 2;
        driver.select(strip.controller());
        for (int page = 0; page < module.height() / 8; page++) {
            driver.setPage(strip.firstLine() / 8 + page);
            driver.setColumn(0);
            for (int column = 0; column < Hd61202.COLUMNS; column++) {
                int x = left + (strip.mirrored() ? Hd61202.COLUMNS - 1 - column : column);
                int bits = 0;
                for (int bit = 0; bit < 8; bit++) {
                    bits |= grid.isOn(x, page * 8 + bit - top) ? 1 << bit : 0;
                }
                driver.write(bits);
            }
        }
    }

    private static void send(CharacterDriver driver, Grid grid) {
        driver.setCgAddress(0);
        for (int y = 0; y < 8; y++) {
            int bits = 0;
            for (int x = 0; x < 5; x++) {
                bits |= grid.isOn(x, y) ? 0x10 >> x : 0;
            }
            driver.write(bits);
        }
        CharacterModule module = driver.module();
        String sample = "\0 beside text \0";
        for (int row = 0; row < module.rows(); row++) {
            driver.select(module.controller(0, row));
            for (int column = 0; column < module.columns(); column++) {
                driver.setDdAddress(module.address(column, row));
                driver.write(row > 0 ? 0 : column < sample.length() ? sample.charAt(column) : ' ');
            }
        }
    }
}

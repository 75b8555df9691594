package dev.dotpanel.client.history;

import dev.dotpanel.catalog.CharacterModule;
import dev.dotpanel.catalog.GraphicModule;
import dev.dotpanel.emulator.CharacterState;
import dev.dotpanel.emulator.Transfer;
import dev.dotpanel.instruction.Hd61202;
import dev.dotpanel.instruction.Ks0066;
import java.util.ArrayList;
import java.util.List;

/** The RAM that some transfers wrote, and where the glass shows it. */
public final class Footprint {
    private static final int ADDRESSES = Hd61202.PAGES * Hd61202.COLUMNS;

    /** A rectangle of dots. */
    public record Area(int x, int y, int width, int height) {}

    private final Moment state;
    private final boolean[] written;

    public Footprint(Moment state, List<Transfer> transfers) {
        this.state = state;
        int controllers = state.module().controllers();
        written = new boolean[controllers * ADDRESSES];
        for (Transfer transfer : transfers) {
            for (int chip = 0; transfer.kind() == Transfer.Kind.WRITE && chip < controllers; chip++) {
                if (transfer.reached(chip) && !transfer.dropped()) {
                    written[chip * ADDRESSES + transfer.address(chip)] = true;
                }
            }
        }
    }

    /** The address is as {@link Transfer#address} gives it. */
    public boolean wrote(int controller, int address) {
        return written[controller * ADDRESSES + address];
    }

    /** With the start line or the display shift as it is in the snapshot. */
    public List<Area> onGlass() {
        var areas = new ArrayList<Area>();
        if (state.module() instanceof GraphicModule module) {
            for (int strip = 0; strip < module.strips().size(); strip++) {
                addStrip(areas, module, strip);
            }
        } else {
            addCells(areas, (CharacterModule) state.module());
        }
        return areas;
    }

    /** The DD RAM address that a cell shows, or -1 if its line is not scanned. */
    public static int addressAt(CharacterModule module, CharacterState chip, int column, int row) {
        int unshifted = module.address(column, row);
        boolean secondLine = module.lines() == 2 && unshifted >= 0x40;
        return secondLine && chip.lines() == 1 ? -1 : Ks0066.shifted(unshifted, chip.shift(), chip.lines());
    }

    private void addStrip(List<Area> areas, GraphicModule module, int index) {
        GraphicModule.Strip strip = module.strips().get(index);
        int top = state.graphicChips().get(strip.controller()).startLine() + strip.firstLine();
        int flip = strip.mirrored() ? Hd61202.COLUMNS - 1 : 0;
        for (int y = 0, height; y < module.height(); y += height) {
            int line = (top + y) % Hd61202.LINES;
            height = Math.min(8 - line % 8, module.height() - y);
            int run = 0;
            for (int x = 0; x <= Hd61202.COLUMNS; x++) {
                if (x < Hd61202.COLUMNS && wrote(strip.controller(), line / 8 * Hd61202.COLUMNS + (x ^ flip))) {
                    run++;
                } else if (run > 0) {
                    areas.add(new Area(index * Hd61202.COLUMNS + x - run, y, run, height));
                    run = 0;
                }
            }
        }
    }

    private void addCells(List<Area> areas, CharacterModule module) {
        for (int row = 0; row < module.rows(); row++) {
            for (int column = 0; column < module.columns(); column++) {
                int controller = module.controller(column, row);
                CharacterState chip = state.characterChips().get(controller);
                int address = addressAt(module, chip, column, row);
                if (address < 0) {
                    continue;
                }
                int top = row * module.cellHeight();
                int code = chip.ddRam(address);
                if (wrote(controller, Ks0066.SET_DD_ADDRESS + address)) {
                    areas.add(new Area(column * 5, top, 5, module.cellHeight()));
                } else if (code < 0x10) {
                    int glyph = Ks0066.glyphAddress(code, chip.tallFont());
                    for (int y = 0; y < Math.min(module.cellHeight(), chip.tallFont() ? 11 : 8); y++) {
                        if (wrote(controller, Ks0066.SET_CG_ADDRESS + glyph + y)) {
                            areas.add(new Area(column * 5, top + y, 5, 1));
                        }
                    }
                }
            }
        }
    }
}

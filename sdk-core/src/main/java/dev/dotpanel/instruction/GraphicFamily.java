package dev.dotpanel.instruction;

import dev.dotpanel.catalog.BusTiming;
import dev.dotpanel.catalog.ChipSelect;
import dev.dotpanel.catalog.GraphicModule;
import dev.dotpanel.catalog.LcdModule;
import dev.dotpanel.catalog.Look;

/** Modules with an HD61202 or KS0108. */
final class GraphicFamily implements Family {
    private final GraphicModule module;
    private final ChipSelect select;

    GraphicFamily(GraphicModule module) {
        this.module = module;
        select = module.select();
    }

    @Override
    public boolean isGraphic() {
        return true;
    }

    @Override
    public int dataBits() {
        return 8;
    }

    @Override
    public int neededWires(boolean wide) {
        return Wires.DATA | Wires.RS | Wires.E | ((1 << select.wires()) - 1) << Wires.SELECT_SHIFT;
    }

    @Override
    public int optionalWires() {
        return Wires.RW | Wires.RST;
    }

    @Override
    public int pulledUp() {
        return Wires.RST;
    }

    @Override
    public int selected(int enables, int levels) {
        return select.selected(levels >> Wires.SELECT_SHIFT);
    }

    @Override
    public int selecting(int controllers) {
        int levels = select.levels(controllers);
        return levels < 0 ? -1 : Wires.E | levels << Wires.SELECT_SHIFT;
    }

    @Override
    public BusTiming cautiousTiming() {
        return module.timing();
    }

    @Override
    public long busyNanos(int instruction) {
        return Hd61202.busyNanos(module.oscillator());
    }

    @Override
    public String controllerPrefix() {
        return "chip ";
    }

    @Override
    public String describe(int instruction) {
        return Hd61202.describe(instruction);
    }

    @Override
    public String describeAddress(int address) {
        return "page " + address / Hd61202.COLUMNS + ", column " + address % Hd61202.COLUMNS;
    }

    @Override
    public int columns() {
        return module.width();
    }

    @Override
    public int rows() {
        return module.height();
    }

    @Override
    public int cellWidth() {
        return module.width();
    }

    @Override
    public int cellHeight() {
        return module.height();
    }

    @Override
    public LcdModule withLook(Look look) {
        return module.withLook(look);
    }
}

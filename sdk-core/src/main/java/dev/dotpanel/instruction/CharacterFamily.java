package dev.dotpanel.instruction;

import dev.dotpanel.catalog.BusTiming;
import dev.dotpanel.catalog.CharacterModule;
import dev.dotpanel.catalog.LcdModule;
import dev.dotpanel.catalog.Look;

/** Modules with a KS0066 or HD44780. */
final class CharacterFamily implements Family {
    private final CharacterModule module;

    CharacterFamily(CharacterModule module) {
        this.module = module;
    }

    @Override
    public boolean isGraphic() {
        return false;
    }

    @Override
    public int dataBits() {
        return 4;
    }

    @Override
    public int neededWires(boolean wide) {
        return (wide ? Wires.DATA : Wires.HIGH_NIBBLE)
                | Wires.RS
                | (module.controllers() > 1 ? Wires.ENABLES : Wires.E);
    }

    @Override
    public int optionalWires() {
        return Wires.RW;
    }

    @Override
    public int pulledUp() {
        return Wires.DATA | Wires.RS | Wires.RW;
    }

    @Override
    public int selected(int enables, int levels) {
        return enables >> Wires.ENABLE_SHIFT;
    }

    @Override
    public int selecting(int controllers) {
        return controllers << Wires.ENABLE_SHIFT;
    }

    @Override
    public BusTiming cautiousTiming() {
        return BusTiming.KS0066_3V;
    }

    @Override
    public long busyNanos(int instruction) {
        return Ks0066.scale(Ks0066.isSlow(instruction) ? Ks0066.LONG_NANOS : Ks0066.SHORT_NANOS, module.oscillator());
    }

    @Override
    public String controllerPrefix() {
        return "E";
    }

    @Override
    public String describe(int instruction) {
        return Ks0066.describe(instruction);
    }

    @Override
    public String describeAddress(int address) {
        return Hex.of(address - Integer.highestOneBit(address));
    }

    @Override
    public int columns() {
        return module.columns();
    }

    @Override
    public int rows() {
        return module.rows();
    }

    @Override
    public int cellWidth() {
        return module.width() / module.columns();
    }

    @Override
    public int cellHeight() {
        return module.cellHeight();
    }

    @Override
    public LcdModule withLook(Look look) {
        return module.withLook(look);
    }
}

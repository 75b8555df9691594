package dev.dotpanel.driver;

import dev.dotpanel.bus.Pin;
import dev.dotpanel.bus.Wiring;
import dev.dotpanel.catalog.ChipSelect;
import dev.dotpanel.catalog.GraphicModule;
import dev.dotpanel.instruction.Hd61202;
import dev.dotpanel.instruction.Wires;
import java.util.List;
import java.util.function.Consumer;

/**
 * Drives the HD61202 and KS0108, with waits that are long enough for a clock as slow as 150 kHz. A write to several
 * controllers is one pulse where the module's chip selects allow it.
 *
 * <p>{@link #read} returns the output register, so the first read after setting an address is a dummy. In {@link
 * #status}, 0x80 is busy, 0x20 display off and 0x10 in reset.
 */
public final class GraphicDriver extends Driver {
    /** Where a capacitor makes RST rise slowly, the controllers stay deaf even after their status says otherwise. */
    private static final long RESET_RECOVERY_NANOS = 10_000_000;

    private final GraphicModule module;
    private final long busyNanos;

    /** The select wires' levels for each set of controllers, or -1. */
    private final int[] selects;

    private GraphicDriver(GraphicModule module, Wiring wiring, int hertz) {
        super(
                module,
                wiring,
                WriteTimes.graphic(hertz).data(),
                List.of(Pin.RS, Pin.E, Pin.CS1, Pin.CS2, Pin.CS3)
                        .subList(0, 2 + module.select().wires()),
                wiring.pins().has(Pin.RW));
        this.module = module;
        busyNanos = WriteTimes.graphic(WriteTimes.slowest(hertz, wiring)).data();
        ChipSelect select = module.select();
        selects = new int[all + 1];
        for (int controllers = 1; controllers <= all; controllers++) {
            selects[controllers] =
                    select.levels(controllers) < 0 ? -1 : select.levels(controllers) << Wires.SELECT_SHIFT;
        }
    }

    /**
     * Opens the module from any state: reset, RAM cleared, page, column and start line 0, display on. The port is closed
     * if that fails.
     */
    public static GraphicDriver open(GraphicModule module, Wiring wiring) {
        return start(module, wiring, driver -> driver.initialize(driver::resetAndClear));
    }

    /**
     * Takes the module over as the last program left it, with no reset: its RAM, start line and backlight all stay. A
     * module that has just been powered on is still switched off, and its RAM holds random data. The port is closed if
     * that fails.
     */
    public static GraphicDriver attach(GraphicModule module, Wiring wiring) {
        return start(module, wiring, Driver::takeOver);
    }

    private static GraphicDriver start(GraphicModule module, Wiring wiring, Consumer<GraphicDriver> opening) {
        try {
            if (wiring.dataBits() != 8) {
                throw new IllegalArgumentException(
                        module + " needs all eight data wires: use parallel8, or the mcp23017-graphic backpack");
            }
            var driver =
                    new GraphicDriver(module, wiring, wiring.oscillator().orElse(WriteTimes.SLOWEST_GRAPHIC_HERTZ));
            opening.accept(driver);
            return driver;
        } catch (RuntimeException e) {
            throw abandon(wiring, e);
        }
    }

    private void resetAndClear() {
        strobe.setOther(Wires.RST, 0);
        wiring.pins().waitUntil(strobe.nanos() + 10L * Hd61202.RESET_NANOS);
        strobe.setOther(Wires.RST, Wires.RST);
        wiring.pins().waitUntil(strobe.nanos() + RESET_RECOVERY_NANOS);
        synchronize();
        setStartLine(0);
        setColumn(0);
        for (int page = Hd61202.PAGES - 1; page >= 0; page--) {
            setPage(page);
            for (int column = 0; column < Hd61202.COLUMNS; column++) {
                write(0);
            }
        }
        displayOn();
    }

    @Override
    public GraphicModule module() {
        return module;
    }

    /** Shows RAM. */
    public void displayOn() {
        instruction(Hd61202.DISPLAY_ON);
    }

    /** Makes the screen blank. RAM does not change. */
    public void displayOff() {
        instruction(Hd61202.DISPLAY_OFF);
    }

    /** Sets the RAM line, 0 to 63, that the top row shows. */
    public void setStartLine(int line) {
        instruction(Hd61202.SET_START_LINE | checkRange("A start line", line, 63));
    }

    /** Sets the page, or X address, 0 to 7. It never changes by itself. */
    public void setPage(int page) {
        instruction(Hd61202.SET_PAGE | checkRange("A page", page, 7));
    }

    /** Sets the column, or Y address, 0 to 63. It increases after each byte, and goes from 63 to 0. */
    public void setColumn(int column) {
        instruction(Hd61202.SET_COLUMN | checkRange("A column", column, 63));
    }

    /** An 8-bit bus cannot fall out of step. */
    @Override
    void synchronize() {
        busy.polling = wiring.polls();
    }

    @Override
    void execute(int code) {
        send(0, code);
    }

    @Override
    int transmit(int controllers, int rs, int value) {
        int reached = selects[controllers] >= 0 ? controllers : Integer.lowestOneBit(controllers);
        strobe.pulse(selects[reached] | rs | value, Wires.E, beginWrite(reached));
        return reached;
    }

    @Override
    int receive(int controller, int rs, long notBefore) {
        return strobe.pulse(selects[1 << controller] | rs | Wires.RW | Wires.DATA, Wires.E, notBefore);
    }

    @Override
    long executionNanos(int rs, int value) {
        return busyNanos;
    }

    @Override
    long settleNanos() {
        return 0;
    }
}

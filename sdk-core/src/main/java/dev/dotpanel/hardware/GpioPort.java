package dev.dotpanel.hardware;

import dev.dotpanel.bus.Backlight;
import dev.dotpanel.bus.DeviceException;
import dev.dotpanel.bus.Pin;
import dev.dotpanel.bus.PinPort;
import dev.dotpanel.hardware.device.Line;
import dev.dotpanel.instruction.Wires;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A module's wires on single GPIOs. Only those that change are written.
 *
 * <p>A data wire turns round by being released and claimed again: Pi4J has no pin that goes both ways, and diozero's
 * takes the GPIO number for the line's offset when it turns.
 */
final class GpioPort extends BoardPort implements PinPort {
    private final Board board;
    private final int wired;
    private final int[] gpios = new int[Integer.SIZE];
    private final @Nullable Line[] lines = new Line[Integer.SIZE];
    private int levels = Wires.IDLE;
    private int unknown;
    private boolean keepsBacklight;
    private boolean closed;

    GpioPort(Board board, PinMap map, Claims claims) {
        super(board, claims);
        this.board = board;
        wired = map.mask();
        for (Pin pin : Pin.values()) {
            int bit = Integer.numberOfTrailingZeros(pin.mask());
            gpios[bit] = map.pins.getOrDefault(pin, -1);
            claims.add(() -> release(bit));
        }
        claims.add(() -> closed = true);
        // A crashed program may have left the module driving the data wires; it stops when E is low.
        unknown = wired;
        drive(Wires.ENABLES, levels);
        drive(Wires.RW, levels);
        drive(~Wires.LIGHTS, levels); // the backlight is claimed by the first write, unless it is to be kept
    }

    @Override
    public boolean has(Pin pin) {
        return (wired & pin.mask()) != 0;
    }

    @Override
    public void restore() {
        unknown = wired;
    }

    /** An output cannot be read without claiming it, which sets it. */
    @Override
    public Optional<Backlight> keepBacklight() {
        keepsBacklight = true;
        return Optional.empty();
    }

    @Override
    public void write(int next) {
        checkOpen();
        keepsBacklight &= (next & Wires.LIGHTS) == Wires.LIGHTS;
        boolean reading = (next & wired & Wires.RW) != 0;
        drive(Wires.ENABLES & ~next, next);
        if (reading) {
            releaseData();
        }
        drive(~(Wires.ENABLES | Wires.DATA | (keepsBacklight ? Wires.LIGHTS : 0)), next);
        drive(reading ? 0 : Wires.DATA, next);
        drive(Wires.ENABLES, next);
    }

    @Override
    public int read() {
        checkOpen();
        int data = 0;
        for (int bit = 0; bit < 8; bit++) {
            try {
                data |= lines[bit] instanceof Line.Input input && input.isHigh() ? 1 << bit : 0;
            } catch (RuntimeException e) {
                throw failed(bit, e);
            }
        }
        return data;
    }

    private void drive(int wires, int next) {
        for (int left = wires & wired & ((levels ^ next) | unknown); left != 0; left &= left - 1) {
            int bit = Integer.numberOfTrailingZeros(left);
            int mask = 1 << bit;
            unknown |= mask;
            if (lines[bit] instanceof Line.Output output) {
                try {
                    output.set((next & mask) != 0);
                } catch (RuntimeException e) {
                    throw failed(bit, e);
                }
            } else {
                release(bit);
                lines[bit] = board.claimOutput(gpios[bit], (next & mask) != 0);
            }
            levels = (levels & ~mask) | (next & mask);
            unknown &= ~mask;
        }
    }

    private void releaseData() {
        unknown |= wired & Wires.DATA;
        for (int bit = 0; bit < 8; bit++) {
            if (gpios[bit] >= 0 && !(lines[bit] instanceof Line.Input)) {
                release(bit);
                lines[bit] = board.claimInput(gpios[bit], false);
            }
        }
    }

    private void release(int bit) {
        Line line = lines[bit];
        lines[bit] = null;
        try {
            if (line != null) {
                line.close();
            }
        } catch (RuntimeException e) {
            throw failed(bit, e);
        }
    }

    private void checkOpen() {
        if (closed) {
            throw new IllegalStateException("The pins have been released");
        }
    }

    private DeviceException failed(int bit, RuntimeException e) {
        return new DeviceException("GPIO " + gpios[bit] + " failed (" + e.getMessage() + ")", e);
    }
}

package dev.dotpanel.hardware;

import dev.dotpanel.bus.DeviceException;
import dev.dotpanel.bus.ShiftPort;
import dev.dotpanel.hardware.device.Line;
import java.util.ArrayList;
import java.util.List;

/** A shift register's wires on three GPIOs. Only those that change are written. */
final class GpioShiftPort extends BoardPort implements ShiftPort {
    private final List<Integer> gpios;
    private final List<Line.Output> lines = new ArrayList<>();
    private int levels;
    private int unknown;
    private boolean closed;

    /** The GPIOs are in the order of {@link ShiftPort}'s bits. All start low, since only a rise does anything. */
    GpioShiftPort(Board board, List<Integer> gpios, Claims claims) {
        super(board, claims);
        this.gpios = List.copyOf(gpios);
        for (int gpio : gpios) {
            Line.Output line = board.claimOutput(gpio, false);
            lines.add(line);
            claims.add(line::close);
        }
        claims.add(() -> closed = true);
    }

    @Override
    public void write(int next) {
        if (closed) {
            throw new IllegalStateException("The pins have been released");
        }
        unknown |= levels ^ next;
        levels = next;
        for (int bit = 0; bit < lines.size(); bit++) {
            if ((unknown >> bit & 1) != 0) {
                try {
                    lines.get(bit).set((next >> bit & 1) != 0);
                } catch (RuntimeException e) {
                    throw new DeviceException("GPIO " + gpios.get(bit) + " failed (" + e.getMessage() + ")", e);
                }
                unknown &= ~(1 << bit);
            }
        }
    }
}

package dev.dotpanel.trace;

import dev.dotpanel.bus.Backlight;
import dev.dotpanel.bus.Pin;
import dev.dotpanel.bus.PinPort;
import dev.dotpanel.instruction.Wires;
import java.util.Optional;

/** Records a module's pins. */
final class TappedPins extends TappedPort implements PinPort {
    private final PinPort pins;
    private int levels = Wires.IDLE;
    private int answer = -1;
    private long lastWrite;
    private boolean answered;

    TappedPins(PinPort pins, VcdRecorder recorder) {
        super(pins, recorder);
        this.pins = pins;
    }

    @Override
    public void write(int next) {
        pins.write(next);
        levels = next;
        answer = (next & Wires.RW) == 0 ? -1 : answer;
        answered = false;
        lastWrite = elapsed();
        show(lastWrite);
    }

    /** When the chip began to drive the wires is not known, so its first answer is drawn from the rise of E. */
    @Override
    public int read() {
        answer = pins.read();
        show(answered ? elapsed() : lastWrite);
        answered = true;
        return answer;
    }

    private void show(long nanos) {
        if ((levels & Wires.RW) == 0) {
            recorder.record(nanos, levels, 0);
        } else {
            recorder.record(nanos, (levels & ~Wires.DATA) | (answer & Wires.DATA), answer < 0 ? Wires.DATA : 0);
        }
    }

    @Override
    public boolean has(Pin pin) {
        return pins.has(pin);
    }

    @Override
    public long changeNanos() {
        return pins.changeNanos();
    }

    @Override
    public Optional<Backlight> keepBacklight() {
        return pins.keepBacklight();
    }

    @Override
    public void restore() {
        pins.restore();
    }
}

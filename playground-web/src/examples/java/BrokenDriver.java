import dev.dotpanel.bus.Backlight;
import dev.dotpanel.bus.Pin;
import dev.dotpanel.bus.PinPort;
import dev.dotpanel.catalog.Modules;
import dev.dotpanel.display.Display;

/**
 * A broken driver. It works the pins itself and makes three classic mistakes, so the glass does not
 * say "Hello, world!". Read the findings, then mend the marked lines.
 */
public class BrokenDriver {
    static final long MICROSECOND = 1000;
    static final int LIT = Backlight.ON.levels();

    static PinPort pins;

    public static void main(String[] args) {
        pins = Display.connect(Modules.L1672).pins();
        pause(50_000 * MICROSECOND);

        // Whatever state the controller is in, this leaves it taking four bits at a time.
        for (int nibble : new int[] {3, 3, 3, 2}) {
            pulse(nibble << 4);
            pause(5000 * MICROSECOND);
        }
        send(0, 0x28); // two lines
        send(0, 0x0C); // display on
        send(0, 0x01); // clear
        pause(1400 * MICROSECOND); // Mistake 1: clearing takes 1,520 µs. Wait 2,000.

        print("Hello, world!");
        // Mistake 2: the second row starts at address 0x40, not straight after the first.
        send(0, 0x80 + 0x10);
        print("Second row");

        pins.flush();
        pins.close();
    }

    static void print(String text) {
        for (int i = 0; i < text.length(); i++) {
            send(Pin.RS.mask(), text.charAt(i));
        }
    }

    static void send(int rs, int value) {
        pulse(rs | (value & 0xF0));
        pulse(rs | (value << 4 & 0xF0));
        pause(50 * MICROSECOND);
    }

    static void pulse(int levels) {
        pins.write(LIT | levels);
        pause(MICROSECOND);
        pins.write(LIT | levels | Pin.E.mask());
        pause(100); // Mistake 3: 100 ns is too short a pulse. Hold it for a microsecond.
        pins.write(LIT | levels);
        pause(MICROSECOND);
    }

    static void pause(long nanos) {
        pins.waitUntil(pins.nanos() + nanos);
    }
}

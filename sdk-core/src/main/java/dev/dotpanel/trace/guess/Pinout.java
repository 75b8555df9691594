package dev.dotpanel.trace.guess;

import java.util.Arrays;

/** Which wire of a tape each pin is. A pin is given as its mask in a module's levels. */
public final class Pinout {
    /** For each bit of the levels its wire, or -1. */
    public final int[] wireOf = new int[Integer.SIZE];

    /** The pins that need no search: they have a wire, or are said to have none. */
    public int settled;

    /** The pins for which another wire is nearly as likely. */
    public int doubtful;

    Bus bus = Bus.CHARACTER_4;

    public Pinout() {
        Arrays.fill(wireOf, -1);
    }

    public void connect(int pin, int wire) {
        wireOf[Integer.numberOfTrailingZeros(pin)] = wire;
        settled |= pin;
    }

    /** A pin's wire, or -1. */
    public int wire(int pin) {
        return wireOf[Integer.numberOfTrailingZeros(pin)];
    }

    /** The pins that have a wire. */
    int pins() {
        int pins = 0;
        for (int pin = 0; pin < wireOf.length; pin++) {
            pins |= wireOf[pin] >= 0 ? 1 << pin : 0;
        }
        return pins;
    }

    /** The wires of these pins. */
    int wires(int pins) {
        int wires = 0;
        for (int pin : Bits.positions(pins & pins())) {
            wires |= 1 << wireOf[pin];
        }
        return wires;
    }

    /** The pins that have a different wire in the other. */
    int differences(Pinout other) {
        int pins = 0;
        for (int pin = 0; pin < wireOf.length; pin++) {
            pins |= wireOf[pin] != other.wireOf[pin] ? 1 << pin : 0;
        }
        return pins;
    }

    /** Pulses on the tape's wires as pulses on the pins. */
    Pulses onPins(Pulses pulses) {
        return pulses.map(Integer.MAX_VALUE, levels -> Bits.gather(levels, wireOf));
    }

    Pinout copy() {
        var copy = new Pinout();
        System.arraycopy(wireOf, 0, copy.wireOf, 0, wireOf.length);
        copy.settled = settled;
        copy.doubtful = doubtful;
        copy.bus = bus;
        return copy;
    }
}

package dev.dotpanel.bus;

/** The three wires to a shift register such as the 74HC595. Implement it to reach one through other hardware. */
public interface ShiftPort extends Port {
    /** The serial data: SER or DS on the chip, DAT on Adafruit's board. */
    int DATA = 1;

    /** The shift clock, whose rise takes one bit in: SRCLK or SHCP, CLK on Adafruit's board. */
    int CLOCK = 2;

    /** The latch, whose rise puts the last eight bits on the outputs: RCLK or STCP, LAT on Adafruit's board. */
    int LATCH = 4;

    /** Sets the three wires. A rise of the clock or the latch never comes with a change of the data. */
    void write(int levels);
}

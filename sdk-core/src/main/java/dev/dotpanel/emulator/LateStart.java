package dev.dotpanel.emulator;

/**
 * What is assumed of a module that was already running when a capture began. A graphic module ignores all three.
 *
 * @param dataBits the width of the bus: 4 or 8
 * @param lines the line mode: 1 or 2
 * @param midByte the controllers, the first being bit 0, whose first pulse is the second half of a byte
 */
public record LateStart(int dataBits, int lines, int midByte) {
    /** Checks that a controller can be in this state. */
    public LateStart {
        if (dataBits != 4 && dataBits != 8) {
            throw new IllegalArgumentException("A module has 4 or 8 data wires, not " + dataBits);
        } else if (lines != 1 && lines != 2) {
            throw new IllegalArgumentException("A controller has 1 or 2 lines, not " + lines);
        } else if (midByte != 0 && dataBits == 8) {
            throw new IllegalArgumentException("Only a 4-bit bus can begin in the middle of a byte");
        }
    }
}

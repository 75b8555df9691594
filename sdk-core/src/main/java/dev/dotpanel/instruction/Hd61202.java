package dev.dotpanel.instruction;

/** The instruction set of the HD61202 and KS0108. */
public final class Hd61202 {
    public static final int DISPLAY_OFF = 0x3E;
    public static final int DISPLAY_ON = 0x3F;
    public static final int SET_COLUMN = 0x40;
    public static final int SET_PAGE = 0xB8;
    public static final int SET_START_LINE = 0xC0;

    public static final int STATUS_BUSY = 0x80;
    public static final int STATUS_OFF = 0x20;
    public static final int STATUS_RESET = 0x10;

    public static final int PAGES = 8;
    public static final int COLUMNS = 64;
    public static final int LINES = 64;

    /** The shortest low pulse on RST. */
    public static final int RESET_NANOS = 1000;

    private Hd61202() {}

    /** The longest that the chip is busy after an instruction or data: three clocks. */
    public static long busyNanos(int hertz) {
        return 3_000_000_000L / hertz;
    }

    /** The instruction that a code stands for, less its argument; -1 if it is undefined. */
    public static int instruction(int code) {
        if (code >= SET_START_LINE) {
            return SET_START_LINE;
        }
        if (code >= SET_PAGE) {
            return SET_PAGE;
        }
        if ((code & 0xC0) == SET_COLUMN) {
            return SET_COLUMN;
        }
        return code == DISPLAY_OFF || code == DISPLAY_ON ? code : -1;
    }

    /** An instruction in words. */
    public static String describe(int code) {
        return switch (instruction(code)) {
            case DISPLAY_OFF -> "Display off";
            case DISPLAY_ON -> "Display on";
            case SET_COLUMN -> "Set column " + (code & 63);
            case SET_PAGE -> "Set page " + (code & 7);
            case SET_START_LINE -> "Set start line " + (code & 63);
            default -> "Undefined instruction";
        };
    }
}

package dev.dotpanel.instruction;

/** Bytes as the datasheets print them. */
public final class Hex {
    private static final String DIGITS = "0123456789ABCDEF";

    private Hex() {}

    /** The low byte as two capital digits. */
    public static String of(int value) {
        return "" + DIGITS.charAt(value >> 4 & 15) + DIGITS.charAt(value & 15);
    }
}

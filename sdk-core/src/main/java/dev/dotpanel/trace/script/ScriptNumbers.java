package dev.dotpanel.trace.script;

/** Numbers as datasheets and listings print them. Words are in lower case; -1 stands for no number. */
final class ScriptNumbers {
    private ScriptNumbers() {}

    /** A byte: 38, 0x38, $38, 38h, 0b00111000, %00111000 or 00111000. */
    static int value(String word) {
        String digits = word.replace("_", "");
        if (digits.startsWith("%") || (digits.startsWith("0b") && digits.length() > 3 && !digits.endsWith("h"))) {
            return parse(digits.substring(digits.charAt(0) == '%' ? 1 : 2), 2, 8);
        } else if (digits.startsWith("$") || digits.startsWith("0x")) {
            return parse(digits.substring(digits.charAt(0) == '$' ? 1 : 2), 16, 2);
        } else if (digits.endsWith("h")) {
            // Assemblers put a 0 before a number that would start with a letter.
            return parse(
                    digits.substring(digits.length() == 4 && digits.charAt(0) == '0' ? 1 : 0, digits.length() - 1),
                    16,
                    2);
        }
        return digits.length() == 8 ? bits(digits) : parse(digits, 16, 2);
    }

    /** Up to eight binary digits. A datasheet's x, for a bit that does not matter, is 0. */
    static int bits(String word) {
        return parse(word.replace('x', '0'), 2, 8);
    }

    /** Whether a word is four bits. 0x01 is a hex byte, though an x may stand for a bit elsewhere. */
    static boolean isFourBits(String word) {
        return word.length() == 4 && bits(word) >= 0 && value(word) < 0;
    }

    static int count(String word) {
        return parse(word, 10, 6);
    }

    private static int parse(String digits, int radix, int longest) {
        int value = digits.isEmpty() || digits.length() > longest ? -1 : 0;
        for (int i = 0; value >= 0 && i < digits.length(); i++) {
            int digit = "0123456789abcdef".indexOf(digits.charAt(i));
            value = digit < 0 || digit >= radix ? -1 : value * radix + digit;
        }
        return value;
    }
}

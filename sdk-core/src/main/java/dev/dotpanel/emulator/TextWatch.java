package dev.dotpanel.emulator;

import dev.dotpanel.catalog.RomTable;
import dev.dotpanel.instruction.Hex;

/** Follows the data written to a character controller, to find text that goes to CG RAM and text that is UTF-8. */
final class TextWatch {
    private static final long NEVER = -1;
    private static final int LONGEST_RUN = 80;
    private static final int SHORTEST_WORD = 3;

    private final FindingLog log;
    private final String name;
    private final RomTable rom;

    // Since the address was set: rows of five dots, then letters in a row.
    private int glyphRows;
    private int letters;
    private int previous;

    // The present run of bytes above 7F, and whether a letter or digit came just before it.
    private final int[] run = new int[LONGEST_RUN];
    private int length;
    private long runSince;
    private boolean afterAscii;

    private long utf8Since = NEVER;
    private long utf8Runs;
    private String utf8Detail = "";

    /** A program that has sent several high codes in a row that are not UTF-8 knows its ROM. */
    private boolean knowsItsRom;

    TextWatch(FindingLog log, String name, RomTable rom) {
        this.log = log;
        this.name = name.isEmpty() ? "" : name + ", ";
        this.rom = rom;
    }

    /** An instruction ends whatever was being written. */
    void interrupted() {
        endRun(false);
        glyphRows = 0;
        letters = 0;
        afterAscii = false;
    }

    void wroteGlyphRow(long now, int value) {
        boolean printable = value >= ' ' && value < 0x7F;
        letters = printable && value != previous && (value == ' ' || isAlphanumeric(value)) ? letters + 1 : 0;
        previous = value;
        // Some programs leave the three unused bits set in every row, so one such byte proves nothing by itself.
        if (printable && (glyphRows >= Ks0066Chip.GLYPH_ROWS || letters >= SHORTEST_WORD)) {
            boolean first = log.wantsDetail(Rule.TEXT_IN_CG_RAM);
            log.add(Rule.TEXT_IN_CG_RAM, now, first ? name + Hex.of(value) + ", '" + (char) value + "'" : "");
        } else {
            glyphRows = value < ' ' ? glyphRows + 1 : 0;
        }
    }

    void wroteText(long now, int value) {
        if (value < 0x80) {
            boolean alphanumeric = isAlphanumeric(value);
            endRun(alphanumeric);
            afterAscii = alphanumeric;
        } else if (length < run.length) {
            runSince = length == 0 ? now : runSince;
            run[length++] = value;
        }
    }

    void judgeState(FindingLog state) {
        String pending = isCutOff() ? "" : suspect(false);
        if (knowsItsRom || (utf8Runs == 0 && pending.isEmpty())) {
            return;
        }
        state.add(Rule.UTF8_TEXT, utf8Runs > 0 ? utf8Since : runSince, utf8Runs > 0 ? utf8Detail : pending);
        state.repeat(Rule.UTF8_TEXT, utf8Runs - (pending.isEmpty() ? 1 : 0));
    }

    private void endRun(boolean beforeAscii) {
        if (length > 1 && !knowsItsRom && !isCutOff()) {
            knowsItsRom = decoded().isEmpty();
            String detail = suspect(beforeAscii);
            if (!detail.isEmpty() && utf8Runs++ == 0) {
                utf8Since = runSince;
                utf8Detail = detail;
            }
        }
        length = 0;
    }

    private boolean isCutOff() {
        return length == run.length;
    }

    /** The run's first character in words if it is likely to be UTF-8; else nothing. */
    private String suspect(boolean beforeAscii) {
        String text = decoded();
        if (text.isEmpty()) {
            return "";
        }
        int lead = run[0];
        boolean latin = lead <= 0xC5 && (afterAscii || beforeAscii);
        boolean word = text.codePointCount(0, text.length()) > 1 && (lead >= 0xCE && lead <= 0xD1);
        boolean readsAsRom = isCyrillic(lead) && isCyrillic(run[1]);
        if (readsAsRom || !(latin || word || lead == 0xC2 || lead >= 0xE2 || run[1] < 0xA0)) {
            return "";
        }
        var detail = new StringBuilder(name);
        for (int i = 0; i < sequenceLength(lead); i++) {
            detail.append(Hex.of(run[i])).append(' ');
        }
        return detail + "is '" + text.substring(0, Character.charCount(text.codePointAt(0))) + "'";
    }

    /** The run read as UTF-8; nothing if it is not. */
    private String decoded() {
        var text = new StringBuilder();
        for (int at = 0; at < length; ) {
            int end = at + sequenceLength(run[at]);
            if (end == at || end > length) {
                return "";
            }
            int codePoint = run[at] & 0x7F >> (end - at);
            for (at++; at < end; at++) {
                if (run[at] > 0xBF) {
                    return "";
                }
                codePoint = codePoint << 6 | (run[at] & 0x3F);
            }
            text.appendCodePoint(codePoint);
        }
        return text.toString();
    }

    private static int sequenceLength(int lead) {
        return lead < 0xC2 || lead > 0xF0 ? 0 : lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
    }

    private boolean isCyrillic(int code) {
        String text = rom.text(code);
        return !text.isEmpty() && text.charAt(0) >> 8 == 0x04;
    }

    private static boolean isAlphanumeric(int value) {
        return (value >= '0' && value <= '9') || (value >= 'A' && value <= 'Z') || (value >= 'a' && value <= 'z');
    }
}

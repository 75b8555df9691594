package dev.dotpanel.preview;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/**
 * Keeps the panel at the foot of the terminal and reads its keys. The lines above go on scrolling, so the application's
 * own output stays readable. At the end the last picture is printed like any other output.
 */
final class TerminalViewer implements Viewer {
    private static final String HINT = "arrows, Enter: OK, Esc: back, q: quit";
    private static final String SAVE_CURSOR = "\0337";
    private static final String RESTORE_CURSOR = "\0338";
    private static final int LINES_FOR_OUTPUT = 2;
    private static final int LOOKS_PER_MEASURE = 25;

    private final PacedEmulator panel;
    private final TerminalScreen screen;
    private final TerminalKeys keys;
    private final PrintStream out;
    private final Tty tty;
    private Tty.Size size;
    private List<String> shown = List.of();
    private int looks;

    TerminalViewer(PacedEmulator panel, TerminalScreen screen, PrintStream out, Runnable quit) throws IOException {
        this.panel = panel;
        this.screen = screen;
        this.out = out;
        keys = new TerminalKeys(panel.keys(), quit);
        size = Tty.size();
        tty = new Tty();
    }

    @Override
    public long periodMillis() {
        return 40;
    }

    @Override
    public void refresh() throws IOException {
        keys.accept(tty.typed());
        var codes = new StringBuilder();
        // Java has no portable way to hear of a resize.
        Tty.Size now = ++looks % LOOKS_PER_MEASURE == 0 ? Tty.size() : size;
        if (!now.equals(size)) {
            size = now;
            release(codes);
        }
        var lines = new ArrayList<>(picture());
        lines.add("\033[2m" + HINT.substring(0, Math.min(HINT.length(), size.columns())) + "\033[0m");
        int above = Math.max(LINES_FOR_OUTPUT, size.rows() - lines.size());
        if (shown.isEmpty()) {
            // An index moves down a line, scrolling if it must, and stays in its column.
            codes.append("\033D".repeat(lines.size()) + "\033[" + lines.size() + "A");
            codes.append(SAVE_CURSOR + "\033[1;" + above + "r" + RESTORE_CURSOR);
        }
        for (int i = 0; i < lines.size(); i++) {
            if (shown.isEmpty() || !lines.get(i).equals(shown.get(i))) {
                codes.append(SAVE_CURSOR + "\033[" + (above + 1 + i) + ";1H" + lines.get(i) + RESTORE_CURSOR);
            }
        }
        shown = lines;
        print(codes);
    }

    @Override
    public void finish() throws IOException {
        try (tty) {
            var codes = new StringBuilder();
            release(codes);
            picture().forEach(line -> codes.append(line).append('\n'));
            print(codes);
        }
    }

    private List<String> picture() {
        return screen.lines(panel.glass(), panel.text(), size.columns(), size.rows() - LINES_FOR_OUTPUT - 1);
    }

    /** Lets the whole terminal scroll again, and wipes what is below the application's output. */
    private void release(StringBuilder codes) {
        codes.append(SAVE_CURSOR + "\033[r" + RESTORE_CURSOR + "\033[J");
        shown = List.of();
    }

    /** In one write, which the application's own printing cannot come between. */
    private void print(StringBuilder codes) {
        out.writeBytes(codes.toString().getBytes(StandardCharsets.UTF_8));
        out.flush();
    }
}

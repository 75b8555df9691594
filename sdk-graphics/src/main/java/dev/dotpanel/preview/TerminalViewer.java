package dev.dotpanel.preview;

import dev.dotpanel.input.Keys;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/**
 * Keeps the panels at the foot of the terminal and reads their keys. The lines above go on scrolling, so the application's
 * own output stays readable. At the end the last picture is printed like any other output.
 */
final class TerminalViewer implements Viewer {
    private static final String HINT = "arrows, Enter: OK, Esc: back, - +: turn, l: long OK, h: hold, q: quit";
    private static final String SAVE_CURSOR = "\0337";
    private static final String RESTORE_CURSOR = "\0338";
    private static final int LINES_FOR_OUTPUT = 2;
    private static final int LOOKS_PER_MEASURE = 25;

    private record Pane(int number, PacedEmulator panel, TerminalScreen screen) {}

    private final List<Pane> panes = new CopyOnWriteArrayList<>();
    private final List<Keys> keysOfPanes = new CopyOnWriteArrayList<>();
    private final TerminalKeys keys;
    private final PrintStream out;
    private final Tty tty;
    private Tty.Size size;
    private List<String> shown = List.of();
    private List<String> printed = List.of();
    private int looks;

    TerminalViewer(int number, PacedEmulator panel, TerminalScreen screen, PrintStream out, Runnable quit)
            throws IOException {
        add(number, panel, screen);
        this.out = out;
        keys = new TerminalKeys(keysOfPanes, quit);
        size = Tty.size();
        tty = new Tty();
    }

    /** Shows a display, in the place of an earlier one that had this number. */
    synchronized void add(int number, PacedEmulator panel, TerminalScreen screen) {
        int place = panes.stream().map(Pane::number).toList().indexOf(number);
        if (place >= 0) {
            panes.set(place, new Pane(number, panel, screen));
            keysOfPanes.set(place, panel.keys());
        } else {
            panes.add(new Pane(number, panel, screen));
            keysOfPanes.add(panel.keys());
        }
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
        boolean resized = !now.equals(size);
        size = now;
        var lines = new ArrayList<>(picture());
        String hint = (panes.size() > 1
                        ? "Tab: keys to display " + panes.get(keys.chosen()).number() + ", "
                        : "")
                + HINT;
        lines.add("\033[2m" + hint.substring(0, Math.min(hint.length(), size.columns())) + "\033[0m");
        if (!shown.isEmpty() && (resized || lines.size() != shown.size())) {
            release(codes);
        }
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
            List<String> picture = picture();
            if (!picture.equals(printed)) {
                printed = picture;
                picture.forEach(line -> codes.append(line).append('\n'));
            }
            print(codes);
        }
    }

    /** The panels one above the other. Each gets an equal share of the rows that are left. */
    private List<String> picture() {
        var lines = new ArrayList<String>();
        List<Pane> all = List.copyOf(panes);
        for (int i = 0; i < all.size(); i++) {
            PacedEmulator panel = all.get(i).panel();
            int rows = (size.rows() - LINES_FOR_OUTPUT - 1 - lines.size()) / (all.size() - i);
            lines.addAll(all.get(i).screen().lines(panel.glass(), panel.text(), size.columns(), rows));
        }
        return lines;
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

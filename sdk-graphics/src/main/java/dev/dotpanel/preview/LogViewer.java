package dev.dotpanel.preview;

import java.io.PrintStream;
import java.nio.charset.StandardCharsets;

/** For a pipe or a file: prints the picture with no escape codes, once a second if it changed, and at the end. */
final class LogViewer implements Viewer {
    private final PacedEmulator panel;
    private final PrintStream out;
    private final String heading;
    private String printed = "";

    LogViewer(PacedEmulator panel, String label, PrintStream out) {
        heading = label.isEmpty() ? "" : label + "\n";
        this.panel = panel;
        this.out = out;
    }

    @Override
    public long periodMillis() {
        return 1000;
    }

    @Override
    public void refresh() {
        if (panel.hasPicture()) {
            finish();
        }
        // Nobody reads on, as after "| head".
        if (out.checkError()) {
            panel.stop();
        }
    }

    @Override
    public void finish() {
        String picture = TerminalPicture.of(panel.module(), panel.glass());
        if (!picture.equals(printed)) {
            printed = picture;
            out.writeBytes((heading + picture).getBytes(StandardCharsets.UTF_8));
            out.flush();
        }
    }
}

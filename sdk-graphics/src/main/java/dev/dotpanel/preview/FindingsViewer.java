package dev.dotpanel.preview;

import dev.dotpanel.emulator.Finding;
import dev.dotpanel.emulator.Rule;
import java.io.PrintStream;
import java.util.EnumSet;
import java.util.Set;

/** Prints each finding once. One that is gone a moment later, such as a display not yet switched on, is let pass. */
final class FindingsViewer implements Viewer {
    private final PacedEmulator panel;
    private final PrintStream err;
    private final Set<Rule> printed = EnumSet.noneOf(Rule.class);
    private Set<Rule> seen = Set.of();

    FindingsViewer(PacedEmulator panel, PrintStream err) {
        this.panel = panel;
        this.err = err;
    }

    @Override
    public long periodMillis() {
        return 500;
    }

    @Override
    public void refresh() {
        Set<Rule> now = EnumSet.noneOf(Rule.class);
        for (Finding finding : panel.findings()) {
            now.add(finding.rule());
            if (seen.contains(finding.rule())) {
                print(finding);
            }
        }
        seen = now;
    }

    @Override
    public void finish() {
        panel.findings().forEach(this::print);
    }

    private void print(Finding finding) {
        if (printed.add(finding.rule())) {
            err.println("dotpanel: " + finding);
        }
    }
}

package dev.dotpanel.doctor;

import dev.dotpanel.bus.Backlight;
import dev.dotpanel.emulator.Emulator;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.Locale;

/** Whoever can see the panel. */
public interface Witness {
    /** Whether the panel is lit and shows what this emulator does. Called at the end of a line that names the attempt. */
    boolean sees(Emulator expected);

    /** Adds what can be told of the panel without asking, and returns false if that is bad news. */
    boolean report(Emulator expected);

    /** A person at a terminal. */
    static Witness person(BufferedReader in, PrintWriter out) {
        return new Witness() {
            @Override
            public boolean sees(Emulator expected) {
                out.print("do you see the test card, with the backlight on? [y/N] ");
                out.flush();
                try {
                    String answer = in.readLine();
                    if (answer == null) {
                        out.println();
                        throw new IllegalArgumentException("--presets needs y or n on standard input for each attempt");
                    }
                    return answer.strip().toLowerCase(Locale.ROOT).startsWith("y");
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            }

            @Override
            public boolean report(Emulator expected) {
                return true;
            }
        };
    }

    /** An emulated panel, which speaks for itself. */
    static Witness of(Emulator panel, PrintWriter out) {
        TestCard card = TestCard.of(panel.module());
        return new Witness() {
            @Override
            public boolean sees(Emulator expected) {
                out.println(matches(expected) ? "yes" : "no");
                return matches(expected);
            }

            @Override
            public boolean report(Emulator expected) {
                out.println();
                if (matches(expected)) {
                    out.println("The emulated panel shows the card.");
                    out.print(card.reading());
                } else {
                    out.println("The emulated panel shows this instead:");
                    out.print(card.picture(panel));
                }
                return matches(expected);
            }

            private boolean matches(Emulator expected) {
                boolean same = card.content(panel)
                        .equals(TestCard.of(expected.module()).content(expected));
                return same && panel.glass().backlight() != Backlight.OFF;
            }
        };
    }
}

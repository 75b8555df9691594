package dev.dotpanel.testing;

import dev.dotpanel.emulator.CharacterEmulator;
import dev.dotpanel.emulator.Emulator;
import dev.dotpanel.font.Fonts;

/** How text is read from what a check looks at: by cells on a character module, and by dots on anything else. */
sealed interface Subject permits CellComparison, Subject.OfDots {
    static Subject of(Emulator emulator) {
        return emulator instanceof CharacterEmulator characters
                ? new CellComparison(characters)
                : new OfDots(Dots.of(emulator.glass().toString()));
    }

    /** Throws an {@link AssertionError} unless these are the rows. */
    void check(String... rows);

    boolean contains(String text);

    /** Says that the text is missing, and shows what is there. */
    String missing(String text);

    /** A graphic module, a canvas or a bitmap. */
    record OfDots(Dots dots) implements Subject {
        @Override
        public void check(String... rows) {
            throw new IllegalStateException("Only a character module has rows of text; use containsText");
        }

        @Override
        public boolean contains(String text) {
            TextSearch.requireDots(text, Fonts.STANDARD);
            return new TextSearch(dots).findsInAnyFont(text);
        }

        @Override
        public String missing(String text) {
            return new TextSearch(dots).missing(text, Fonts.STANDARD);
        }
    }
}

package dev.dotpanel.display;

import dev.dotpanel.canvas.TextScreen;
import dev.dotpanel.plan.Opening;
import dev.dotpanel.unicode.Breaks;
import java.util.function.Consumer;

/** Draws the arguments of {@link TextDisplay#show} into the rows that a display owns. */
final class RowsOfText implements Consumer<TextScreen> {
    private final String[] texts;
    private final Opening opening;
    private final Mistakes mistakes;

    RowsOfText(String[] texts, Opening opening, Mistakes mistakes) {
        this.mistakes = mistakes;
        this.texts = texts;
        this.opening = opening;
    }

    @Override
    public void accept(TextScreen screen) {
        int row = nextOwnRow(-1, screen);
        for (int i = 0; i < texts.length; i++) {
            String text = texts[i] == null ? "" : texts[i];
            if (row >= screen.rows() && !text.trim().isEmpty()) {
                mistakes.noRoomFor(i);
            }
            int start = 0;
            do {
                int end = Breaks.endOfLine(text, start);
                screen.text(text.substring(start, end), 0, row);
                row = nextOwnRow(row, screen);
                start = Breaks.nextLine(text, end);
            } while (start < text.length() && row < screen.rows());
        }
    }

    /** The first own row below this one, or a row below the screen. */
    private int nextOwnRow(int row, TextScreen screen) {
        int next = row + 1;
        while (next < screen.rows() && !opening.owns(next)) {
            next++;
        }
        return next;
    }
}

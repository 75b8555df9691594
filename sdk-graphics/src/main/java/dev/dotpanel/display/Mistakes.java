package dev.dotpanel.display;

/** Tells of a program's mistakes that lose part of a picture, once each. They are no reason to stop an instrument. */
final class Mistakes {
    /** A program that keeps a canvas does so from the start, so later frames need not pay for the check. */
    private static final int FRAMES_CHECKED = 8;

    private int checksLeft = FRAMES_CHECKED;
    private boolean hasFrame;
    private int fingerprint;
    private boolean toldOfRows;

    void afterFrame(Display display) {
        hasFrame = checksLeft > 0;
        if (hasFrame) {
            checksLeft--;
            fingerprint = display.fingerprint();
        }
    }

    /** Looks for drawing that was done since the last frame ended. */
    void betweenFrames(Display display) {
        if (hasFrame && fingerprint != display.fingerprint()) {
            checksLeft = 0;
            System.err.println("dotpanel: a canvas or screen was drawn on after its frame had ended, so that was not"
                    + " shown. Draw inside display.draw(...).");
        }
        hasFrame = false;
    }

    synchronized void noRoomFor(int row) {
        if (!toldOfRows) {
            toldOfRows = true;
            System.err.println("dotpanel: row " + (row + 1) + " of show(...) is below the display, and was not shown.");
        }
    }
}

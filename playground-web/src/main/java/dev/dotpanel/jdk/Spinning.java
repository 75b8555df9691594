package dev.dotpanel.jdk;

/** Tells a sketch that one of its loops keeps everything else from running. */
public final class Spinning {
    private static final int ROUNDS_BETWEEN_LOOKS = 2000;
    private static final int PATIENCE_MILLIS = 2000;

    private static int roundsLeft;
    private static boolean told;

    private Spinning() {}

    /** The compiler calls this in each round of each of the sketch's loops. */
    public static void round(int line) {
        if (--roundsLeft < 0) {
            look(line);
        }
    }

    private static void look(int line) {
        roundsLeft = ROUNDS_BETWEEN_LOOKS;
        if (!told && Surroundings.millisAwake() > PATIENCE_MILLIS) {
            told = true;
            Surroundings.warn(
                    "This loop spins: it has run for 2 seconds without yielding. In the browser, other threads and the"
                            + " keys wait until it pauses. Call Thread.sleep(1) or display.nextFrame inside it.",
                    line);
        }
    }
}

package dev.dotpanel.plan;

/**
 * Merges the controllers' programs into one for the bus.
 *
 * <p>Controllers that need the same byte next can take it in one write, wherever each is pointing, so the shortest merge
 * follows the programs' longest common subsequence. Between shared writes they take turns, one working while the other
 * is written. Sharing makes one wait for the other, so it stops where a frame would overrun its time.
 */
public final class Merger {
    private final boolean shares;
    private final boolean alternates;
    private final int writeCycles;
    private final int longest;
    private final Matches common = new Matches();
    private final Matches aligned = new Matches();
    private final Program[] results = {new Program(), new Program()};

    /**
     * @param shares whether any set of controllers can be selected at once
     * @param longest the time that a frame may take, in writes to one controller
     */
    public Merger(boolean shares, Pace pace, int longest) {
        this.shares = shares;
        // Where the bus is no faster than the controllers, changing between them only costs, and waiting costs nothing.
        alternates = pace.overlaps();
        writeCycles = pace.writeCycles();
        this.longest = alternates ? longest * writeCycles : Integer.MAX_VALUE;
    }

    /** One program that does what these do, valid until they change or the next call. */
    public Program merge(Program[] programs) {
        Program merged = programs[0];
        for (int i = 1; i < programs.length; i++) {
            if (merged.length == 0) {
                merged = programs[i];
            } else if (programs[i].length > 0) {
                merged = merge(merged, programs[i], merged == results[0] ? results[1] : results[0]);
            }
        }
        return merged;
    }

    private Program merge(Program first, Program second, Program into) {
        Matches matches = common;
        matches.count = 0;
        if (shares) {
            matches.findLongest(first, second);
            if (!fit(matches, first, second)) {
                aligned.findAligned(first, second);
                fit(aligned, first, second);
                matches = aligned.count > matches.count ? aligned : matches;
            }
        }
        into.clear();
        int i = 0;
        int j = 0;
        int time = 0;
        for (int match = matches.count - 1; match >= 0; match--) {
            int nextI = matches.inFirst[match];
            int nextJ = matches.inSecond[match];
            takeTurns(first, i, nextI, second, j, nextJ, time, into);
            time += span(first, i, nextI, second, j, nextJ);
            into.append(first.writes[nextI] | second.writes[nextJ], time);
            i = nextI + 1;
            j = nextJ + 1;
        }
        takeTurns(first, i, first.length, second, j, second.length, time, into);
        return into;
    }

    /** Drops the matches that there is no time to wait for, and tells whether there was time for all. */
    private boolean fit(Matches matches, Program first, Program second) {
        int i = 0;
        int j = 0;
        int time = 0;
        int kept = matches.count;
        for (int match = matches.count - 1; match >= 0; match--) {
            int nextI = matches.inFirst[match];
            int nextJ = matches.inSecond[match];
            int then = time + span(first, i, nextI, second, j, nextJ);
            int rest = Math.max(
                    first.end(first.length) - first.ends[nextI], second.end(second.length) - second.ends[nextJ]);
            if (then + rest <= longest) {
                time = then;
                i = nextI + 1;
                j = nextJ + 1;
                matches.inFirst[--kept] = nextI;
                matches.inSecond[kept] = nextJ;
            }
        }
        matches.count -= kept;
        System.arraycopy(matches.inFirst, kept, matches.inFirst, 0, matches.count);
        System.arraycopy(matches.inSecond, kept, matches.inSecond, 0, matches.count);
        return kept == 0;
    }

    /** The time from writes i and j to the end of a shared one. The controller that is served second lags by a cycle. */
    private int span(Program first, int i, int sharedI, Program second, int j, int sharedJ) {
        int lag = sharedI > i && sharedJ > j ? 1 : 0;
        int longer = Math.max(first.ends[sharedI] - first.end(i), second.ends[sharedJ] - second.end(j));
        return Math.max(longer, writeCycles) + lag;
    }

    private void takeTurns(Program first, int i, int endI, Program second, int j, int endJ, int time, Program into) {
        int firstOffset = time - first.end(i);
        int secondOffset = time - second.end(j);
        while (i < endI || j < endJ) {
            boolean firstIsDue = j == endJ
                    || (i < endI && (!alternates || first.ends[i] + firstOffset <= second.ends[j] + secondOffset));
            if (firstIsDue) {
                into.append(first.writes[i], first.ends[i++] + firstOffset);
            } else {
                into.append(second.writes[j], second.ends[j++] + secondOffset);
            }
        }
    }
}

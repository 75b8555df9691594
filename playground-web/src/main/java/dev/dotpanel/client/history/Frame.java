package dev.dotpanel.client.history;

import dev.dotpanel.emulator.Transfer;
import java.util.List;

/**
 * A stretch of bus activity and the state that it left.
 *
 * @param number from 1, counting also the frames that sent nothing
 * @param line the line of the script that sent it, or 0
 * @param edges never empty
 */
public record Frame(int number, int line, Edges edges, List<Transfer> transfers, Cost cost, Moment after) {
    public double startNanos() {
        return edges.nanos(0);
    }

    public double endNanos() {
        return edges.nanos(edges.size() - 1);
    }
}

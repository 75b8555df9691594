package dev.dotpanel.client.history;

import dev.dotpanel.emulator.Emulator;
import dev.dotpanel.emulator.Finding;
import dev.dotpanel.emulator.Rule;
import dev.dotpanel.emulator.Transfer;
import dev.dotpanel.instruction.Wires;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Watches an emulator and keeps its latest frames that sent something, and those in which a finding began. */
public final class History {
    static final int MOST_FRAMES = 600;
    static final int MOST_EDGES = 200_000;

    /** A driver that never rests is cut into frames of this many edges. */
    private static final int LONGEST_FRAME = 20_000;

    /** Longer than any wait for an instruction, those of the initialisation included. */
    private static final double REST_NANOS = 8e6;

    /** An instruction: an index into a frame's transfers, or -1 if it has none. */
    public record Place(Frame frame, int transfer) {}

    private record Evidence(long nanos, Place place) {}

    private final Emulator emulator;
    private final List<Frame> frames = new ArrayList<>();
    private Map<Rule, Evidence> evidence = new HashMap<>();
    private List<Finding> findings = List.of();
    private Edges edges = new Edges(Wires.IDLE);
    private List<Transfer> transfers = new ArrayList<>();
    private int frameNumber;
    private int keptEdges;
    private boolean whole = true;
    private boolean cutsAtRests;

    public History(Emulator emulator) {
        this.emulator = emulator;
        emulator.onPins(this::changed);
        emulator.onTransfer(transfer -> transfers.add(transfer));
    }

    public Emulator emulator() {
        return emulator;
    }

    /** For a capture, which has no frames of its own: ends one wherever the bus rests. */
    public void cutAtRests() {
        cutsAtRests = true;
    }

    /** Ends a frame, and says whether it sent anything. */
    public boolean endFrame() {
        return endFrame(0);
    }

    /** Ends a frame that this line of a script sent. */
    public boolean endFrame(int line) {
        frameNumber++;
        if (edges.size() == 0) {
            return false;
        }
        Cost cost = Cost.of(emulator.module(), transfers);
        frames.add(new Frame(frameNumber, line, edges, transfers, cost, Moment.of(emulator)));
        keptEdges += edges.size();
        edges = new Edges(edges.levels(edges.size() - 1));
        transfers = new ArrayList<>();
        gatherEvidence();
        while (frames.size() > MOST_FRAMES || keptEdges > MOST_EDGES) {
            keptEdges -= frames.remove(0).edges().size();
            whole = false;
        }
        return true;
    }

    /** Oldest first; the list changes as frames end. */
    public List<Frame> frames() {
        return frames;
    }

    public @Nullable Frame latest() {
        return frames.isEmpty() ? null : frames.get(frames.size() - 1);
    }

    /** The index of the first kept frame that is not older than this one. */
    public int indexOf(Frame frame) {
        int index = 0;
        while (index < frames.size() - 1 && frames.get(index).number() < frame.number()) {
            index++;
        }
        return index;
    }

    /** Whether the frames still reach back to power-on. */
    public boolean isWhole() {
        return whole;
    }

    /** As they stood at the end of the latest frame. */
    public List<Finding> findings() {
        return findings;
    }

    /** The instruction nearest to where one of the {@link #findings} began. */
    public @Nullable Place placeOf(Finding finding) {
        Evidence found = evidence.get(finding.rule());
        return found == null ? null : found.place();
    }

    private void changed(long time, int driven) {
        int output = (driven & Wires.RW) == 0 ? -1 : emulator.output();
        int levels = output < 0 ? driven : (driven & ~Wires.DATA) | output;
        int last = edges.size() - 1;
        int before = edges.levels(last);
        if (levels == before) {
            return;
        }
        double nanos = (double) time;
        // The emulator has acted on this edge already, so one that may have ended a transfer stays with it.
        if (last >= 0 && (before & Wires.ENABLES) == 0) {
            boolean rested = cutsAtRests && !transfers.isEmpty() && nanos - edges.nanos(last) >= REST_NANOS;
            if (rested || last >= LONGEST_FRAME) {
                endFrame();
            }
        } else if (last >= 2 * LONGEST_FRAME) {
            endFrame();
        }
        edges.add(nanos, levels);
    }

    private void gatherEvidence() {
        findings = emulator.findings();
        var gathered = new HashMap<Rule, Evidence>();
        for (Finding finding : findings) {
            Evidence known = evidence.get(finding.rule());
            long nanos = finding.firstNanos();
            gathered.put(
                    finding.rule(), known != null && known.nanos() == nanos ? known : new Evidence(nanos, at(nanos)));
        }
        evidence = gathered;
    }

    private Place at(long nanos) {
        int index = frames.size() - 1;
        while (index > 0 && frames.get(index).startNanos() > (double) nanos) {
            index--;
        }
        Frame frame = frames.get(index);
        int nearest = -1;
        long least = Long.MAX_VALUE;
        for (int i = 0; i < frame.transfers().size(); i++) {
            Transfer transfer = frame.transfers().get(i);
            long distance = Math.max(transfer.startNanos() - nanos, nanos - transfer.endNanos());
            if (distance < least) {
                least = distance;
                nearest = i;
            }
        }
        return new Place(frame, nearest);
    }
}

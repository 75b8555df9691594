package dev.dotpanel.trace;

import dev.dotpanel.catalog.LcdModule;
import dev.dotpanel.catalog.Modules;
import dev.dotpanel.emulator.Emulator;
import dev.dotpanel.instruction.Family;
import dev.dotpanel.trace.guess.Pulses;
import dev.dotpanel.trace.guess.SelectFit;
import dev.dotpanel.wires.WireQuestion;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Studies a capture's opening for its wires, its module and the state that it starts in, and then plays all of it. */
final class CaptureReplay {
    final CaptureReader reader;
    boolean played;

    private final TraceOptions options;
    private @Nullable HeldCapture held;

    /** The latest that was worked out, even if it left a question. A search for wires is too slow to make twice. */
    private @Nullable Feed latest;

    CaptureReplay(CaptureReader reader, TraceOptions options) {
        this.reader = reader;
        this.options = options;
    }

    void optionsChanged() {
        latest = null;
    }

    /** The wires as they were last worked out for this module, or else by their names. */
    WireMap map(LcdModule module) {
        return (latest != null && suits(latest, module) ? latest : byName(module)).map();
    }

    LcdModule module() throws IOException {
        LcdModule recorded = recordedModule();
        if (recorded != null) {
            return recorded;
        }
        Feed feed = feed(null);
        LcdModule module = ModuleGuess.of(feed, held().opening());
        latest = feed.map().found == 0 ? null : feed.to(module);
        return module;
    }

    List<String> replay(Emulator emulator) throws IOException {
        LcdModule module = emulator.module();
        Feed feed = feedOrAdvice(module);
        Pulses pulses = pulses(feed, module);
        emulator.treatAsCapture(held().sampleNanos());
        options.start(emulator, pulses, feed.knownBits());
        var watch = new Remarks(emulator);
        var remarks = new ArrayList<String>();
        if (feed.map().found != 0) {
            remarks.add("The wires were identified by how they behave: --pin "
                    + feed.map().option() + ".");
        }
        played = true;
        remarks.addAll(feed.play(held(), emulator));
        emulator.lateStart().ifPresent(start -> remarks.addAll(watch.onLateStart(start, pulses)));
        LcdModule better = better(feed, module, pulses);
        remarks.addAll(better != null ? List.of(Remarks.fitsBetter(better, module)) : watch.onSize());
        if (emulator.writes() == 0 && feed.backpackWires() == 0 && better == null) {
            remarks.add("Nothing is written in this capture. Check which wires are E, RW and any chip selects.");
        }
        if (reader.endsAbruptly()) {
            remarks.add("The last line has no line end, so the file may be cut off.");
        }
        return List.copyOf(remarks);
    }

    @Nullable
    LcdModule recordedModule() {
        try {
            return reader.moduleName().isEmpty() ? null : Modules.named(reader.moduleName());
        } catch (IllegalArgumentException fromALaterRelease) {
            return null;
        }
    }

    private Feed byName(@Nullable LcdModule module) {
        var map = new WireMap(reader.wires(), module, options.pins);
        return new Feed(map, module, options.dataBits, options.backpack, options.address);
    }

    private HeldCapture held() {
        if (held == null) {
            Feed any = byName(null);
            held = new HeldCapture(reader, any.map(), any.isComplete());
        }
        return held;
    }

    private static boolean suits(Feed feed, LcdModule module) {
        return feed.module() == null || feed.module().equals(module);
    }

    private Feed feed(@Nullable LcdModule module) throws IOException {
        Feed feed = latest;
        if (feed == null || module == null || !module.equals(feed.module())) {
            feed = byName(module);
            WireFinder.complete(held(), feed);
            latest = feed;
        }
        if (!feed.isComplete()) {
            held().checkWhole();
        }
        feed.require();
        return feed;
    }

    /** Where a module lacks wires because it is the wrong module, that is the thing to say. */
    private Feed feedOrAdvice(LcdModule module) throws IOException {
        try {
            return feed(module);
        } catch (WireQuestion question) {
            Feed asked = latest;
            LcdModule other = asked == null || asked.map().isAmbiguous(-1) ? null : moduleIfKnown();
            latest = asked;
            if (other == null || Family.of(other).wires() == Family.of(module).wires()) {
                throw question;
            }
            throw question.adding("the traffic fits the " + other.name());
        }
    }

    private @Nullable LcdModule moduleIfKnown() throws IOException {
        try {
            return module();
        } catch (IllegalArgumentException unknown) {
            return null;
        }
    }

    /** None if the opening holds no display: its traffic may come later, and if not, the replay says so. */
    private Pulses pulses(Feed feed, LcdModule module) throws IOException {
        try {
            return feed.pulses(held().opening(), module);
        } catch (IllegalArgumentException noDisplayYet) {
            return Pulses.onPins();
        }
    }

    /** A module of another family, or with other controllers or selects, that the traffic is clearly for. */
    private @Nullable LcdModule better(Feed feed, LcdModule module, Pulses pulses) throws IOException {
        LcdModule other = recordedModule();
        if (other == null && feed.backpackWires() != 0) {
            other = Family.choose(
                    module,
                    text -> text,
                    dots -> SelectFit.best(pulses, dots.select().wires()));
        } else if (other == null) {
            other = guessIfPossible(feed.map().found == 0 ? byName(null) : feed.to(null));
        }
        if (other == null) {
            return null;
        } else if (Family.of(other).isGraphic() != Family.of(module).isGraphic()) {
            return other;
        } else if (other.controllers() > module.controllers()
                && Family.of(other).wires() != Family.of(module).wires()) {
            return other;
        }
        return SelectFit.prefers(pulses, other, module) ? other : null;
    }

    private @Nullable LcdModule guessIfPossible(Feed any) throws IOException {
        try {
            return any.isComplete() && any.backpackWires() == 0 ? ModuleGuess.of(any, held().opening()) : null;
        } catch (IllegalArgumentException unknown) {
            return null;
        }
    }
}

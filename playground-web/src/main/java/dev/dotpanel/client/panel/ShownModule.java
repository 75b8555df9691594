package dev.dotpanel.client.panel;

import dev.dotpanel.catalog.LcdModule;
import dev.dotpanel.client.dom.Delay;
import dev.dotpanel.client.dom.Dom;
import dev.dotpanel.client.family.Controllers;
import dev.dotpanel.client.history.Frame;
import dev.dotpanel.client.history.History;
import dev.dotpanel.client.history.Moment;
import dev.dotpanel.emulator.Emulator;
import dev.dotpanel.render.PanelLayout;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.html.HTMLElement;

/** One display on the page: its glass, its history, and the frame of that history that is being looked at. */
final class ShownModule {
    private static final int BLINK_TICK_MILLIS = 95;

    private final HTMLElement place;
    private final HTMLElement name;
    private final GlassView glass;
    private final Delay blinking = new Delay();
    private @Nullable History history;

    /** Null for the present. */
    private @Nullable Frame viewed;

    ShownModule(HTMLElement panel, Consumer<ShownModule> onChoice) {
        place = Dom.add(panel, "div", "place");
        HTMLElement room = Dom.add(place, "div", "room");
        glass = new GlassView(room);
        glass.offerCoordinates();
        name = Dom.addButton(place, "quiet", "", () -> onChoice.accept(this));
        name.setTitle("Inspect this display");
        Dom.on(room, "click", () -> onChoice.accept(this));
    }

    GlassView glass() {
        return glass;
    }

    @Nullable
    History history() {
        return history;
    }

    /** The frame being looked at, or else the latest that sent something. */
    @Nullable
    Frame frame() {
        return viewed != null || history == null ? viewed : history.latest();
    }

    /** The frame before the one being looked at, or else the oldest; null if there is none at all. */
    @Nullable
    Frame earlierFrame() {
        Frame frame = frame();
        return history == null || frame == null ? null : history.frames().get(Math.max(0, history.indexOf(frame) - 1));
    }

    /** The frame after the one being looked at, or null. */
    @Nullable
    Frame laterFrame() {
        Frame frame = frame();
        if (history != null && frame != null) {
            for (Frame later : history.frames()) {
                if (later.number() > frame.number()) {
                    return later;
                }
            }
        }
        return null;
    }

    /** Takes another history, as the display of this number. */
    void hold(History other, int number) {
        history = other;
        LcdModule module = other.emulator().module();
        name.setTextContent(number + " · " + module.name());
        // Displays that stand above one another share the height so that they come out about equally wide.
        PanelLayout shape = PanelLayout.withPitch(module, 4);
        place.getStyle().setProperty("flex-grow", String.valueOf(100 * shape.height() / shape.width()));
    }

    void setChosen(boolean chosen) {
        name.setAttribute("aria-pressed", String.valueOf(chosen));
    }

    void showPresent(boolean atOnce) {
        viewed = null;
        if (history != null) {
            Emulator emulator = history.emulator();
            glass.show(() -> Moment.of(emulator), atOnce);
        }
    }

    void view(Frame frame) {
        viewed = frame;
        glass.show(frame::after, true);
    }

    /** A module that nothing drives any more still blinks its cursor, while it is {@code seen}. */
    void keepBlinking(BooleanSupplier seen) {
        if (history != null && Controllers.of(history.emulator()).blinks()) {
            Emulator emulator = history.emulator();
            blinking.start(BLINK_TICK_MILLIS, () -> {
                if (viewed == null && seen.getAsBoolean()) {
                    emulator.advanceTo(emulator.nanos() + BLINK_TICK_MILLIS * 1_000_000L);
                    showPresent(false);
                }
                keepBlinking(seen);
            });
        }
    }

    void stopBlinking() {
        blinking.cancel();
    }

    void remove() {
        stopBlinking();
        place.delete();
    }
}

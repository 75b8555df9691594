package dev.dotpanel.client.panel;

import dev.dotpanel.client.dom.Dom;
import dev.dotpanel.client.dom.Json;
import dev.dotpanel.input.Key;
import java.util.function.IntConsumer;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.events.KeyboardEvent;
import org.teavm.jso.dom.events.MouseEvent;
import org.teavm.jso.dom.events.WheelEvent;
import org.teavm.jso.dom.html.HTMLElement;

/** A rotary encoder. Drag it round, roll the wheel over it or use the arrow keys; a click on it presses OK. */
final class Knob {
    /** As on the common encoders, which have 20 detents. */
    private static final int STEP_DEGREES = 18;

    /** A touchpad sends many small rolls where a wheel sends one of about 100 pixels. */
    private static final double ROLL_PIXELS = 40;

    private final HTMLElement knob;
    private final IntConsumer onTurn;
    private final KeyButtons.Listener onPress;
    private int position;
    private double rolled;

    /** The pointer's angle at the last step of a drag; NaN when there is no drag. */
    private double gripped = Double.NaN;

    private boolean dragged;

    private Knob(HTMLElement controls, IntConsumer onTurn, KeyButtons.Listener onPress) {
        this.onTurn = onTurn;
        this.onPress = onPress;
        knob = Dom.add(controls, "div", "knob").withAttr("role", "spinbutton").withAttr("aria-label", "Encoder");
        knob.setTitle("Encoder: drag it round or scroll over it. Click for OK.");
        knob.setAttribute("aria-valuenow", "0");
        knob.setTabIndex(0);
    }

    /** {@code onTurn} gets steps, clockwise being positive. */
    static void attach(HTMLElement controls, IntConsumer onTurn, KeyButtons.Listener onPress) {
        new Knob(controls, onTurn, onPress).listen();
    }

    private void listen() {
        knob.addEventListener("pointerdown", (MouseEvent event) -> {
            capture(knob, event);
            gripped = angleOf(event);
            dragged = false;
        });
        knob.addEventListener("pointermove", (MouseEvent event) -> drag(event));
        Dom.on(knob, "lostpointercapture", () -> gripped = Double.NaN);
        Dom.on(knob, "click", () -> {
            if (!dragged) {
                press();
            }
        });
        knob.addEventListener("wheel", (WheelEvent event) -> roll(event));
        knob.addEventListener("keydown", (KeyboardEvent event) -> typed(event));
    }

    private void drag(MouseEvent event) {
        if (!Double.isNaN(gripped)) {
            double shortestWay = ((angleOf(event) - gripped) % 360 + 540) % 360 - 180;
            int steps = (int) (shortestWay / STEP_DEGREES);
            if (steps != 0) {
                gripped += steps * STEP_DEGREES;
                dragged = true;
                turn(steps);
            }
        }
    }

    private void roll(WheelEvent event) {
        event.preventDefault();
        rolled += event.getDeltaY() * (event.getDeltaMode() == WheelEvent.DOM_DELTA_PIXEL ? 1 : ROLL_PIXELS);
        if (Math.abs(rolled) >= ROLL_PIXELS) {
            turn(rolled > 0 ? 1 : -1);
            rolled = 0;
        }
    }

    private void typed(KeyboardEvent event) {
        switch (event.getKey()) {
            case "ArrowRight", "ArrowUp" -> turn(1);
            case "ArrowLeft", "ArrowDown" -> turn(-1);
            case "Enter", " " -> press();
            default -> {
                return;
            }
        }
        event.preventDefault();
    }

    private void turn(int steps) {
        position += steps;
        knob.setAttribute("aria-valuenow", String.valueOf(position));
        knob.getStyle().setProperty("--turned", position * STEP_DEGREES + "deg");
        onTurn.accept(steps);
    }

    private void press() {
        onPress.changed(Key.OK, true);
        onPress.changed(Key.OK, false);
    }

    private double angleOf(MouseEvent event) {
        Json box = new Json(knob.getBoundingClientRect());
        return Math.toDegrees(Math.atan2(
                new Json(event).number("clientY") - box.number("top") - box.number("height") / 2,
                new Json(event).number("clientX") - box.number("left") - box.number("width") / 2));
    }

    @JSBody(
            params = {"element", "event"},
            script = "element.setPointerCapture(event.pointerId);")
    private static native void capture(HTMLElement element, JSObject event);
}

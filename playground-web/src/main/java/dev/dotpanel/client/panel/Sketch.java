package dev.dotpanel.client.panel;

import dev.dotpanel.catalog.LcdModule;
import dev.dotpanel.catalog.Look;
import dev.dotpanel.catalog.Modules;
import dev.dotpanel.client.dom.Json;
import dev.dotpanel.client.editor.Problem;
import dev.dotpanel.emulator.Emulator;
import dev.dotpanel.input.Key;
import dev.dotpanel.instruction.Family;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.Map;
import org.teavm.jso.browser.Performance;
import org.teavm.jso.browser.Window;
import org.teavm.jso.typedarrays.Float64Array;
import org.teavm.jso.typedarrays.Int32Array;
import org.teavm.jso.workers.Worker;

/** A compiled sketch in a Worker of its own, whose pin changes drive emulators here. */
public final class Sketch {
    /** With no animation frame for this long, the tab is hidden or overworked, and the sketch waits for one. */
    private static final double PATIENCE_MILLIS = 40;

    /** What a sketch does, in the order in which it does it. */
    public interface Listener {
        /** It opened a display, at the next place on the page or in place of an earlier one. */
        void opened(int display, Emulator emulator);

        /** The emulator has been driven further; {@code endsFrame} is false when only time has passed. */
        void advanced(int display, boolean endsFrame);

        void printed(String text, boolean error);

        /** An error that ended a thread, or a warning. */
        void failed(Problem problem);

        void ended();
    }

    private final Worker worker;
    private final ArrayDeque<Json> waiting = new ArrayDeque<>();
    private final Listener listener;
    private final Map<Integer, Emulator> emulators = new HashMap<>();
    private double patientUntil = Double.POSITIVE_INFINITY;
    private boolean held;
    private boolean stopped;

    /** Takes a Worker from {@link Workers}. The listener hears nothing until this has returned. */
    public Sketch(Worker worker, Listener listener) {
        this.worker = worker;
        this.listener = listener;
        waiting.addAll(new Json(worker).get("backlog").map(message -> message));
        worker.onMessage(event -> {
            Json message = new Json(event.getData());
            if (message.text("type").equals("out") || message.text("type").equals("warning")) {
                handle(message);
            } else {
                waiting.add(message);
                takeWaiting();
            }
        });
        worker.addEventListener("error", event -> {
            event.preventDefault();
            String cause = new Json(event).text("message");
            fail(cause.isEmpty() ? "The sketch could not be started. Is the server still running?" : cause);
        });
    }

    /** Holds the sketch at its next batch of pin changes, or lets it go on. */
    public void hold(boolean hold) {
        held = hold;
        takeWaiting();
    }

    public void key(Key key, boolean down) {
        worker.postMessage(
                message("key").with("key", key.name()).with("down", down).value());
    }

    /** Turns the encoder; clockwise is positive. */
    public void turn(int steps) {
        worker.postMessage(message("turn").with("steps", steps).value());
    }

    /** Ends it wherever it is. The listener hears nothing more. */
    public void stop() {
        stopped = true;
        worker.terminate();
    }

    private void takeWaiting() {
        while (!held && Performance.now() < patientUntil && !waiting.isEmpty()) {
            handle(waiting.remove());
        }
    }

    private void handle(Json message) {
        if (stopped) {
            return;
        }
        switch (message.text("type")) {
            case "open" -> open(message);
            case "pins" -> drive(message);
            case "out" -> listener.printed(message.text("text"), message.flag("error"));
            case "error" -> listener.failed(new Problem((int) message.number("line"), 0, message.text("message")));
            case "warning" ->
                listener.failed(new Problem((int) message.number("line"), 0, message.text("message"), true));
            case "end" -> {
                stop();
                listener.ended();
            }
            default -> {}
        }
    }

    private void fail(String cause) {
        if (!stopped) {
            stop();
            listener.failed(new Problem(cause));
            listener.ended();
        }
    }

    private void open(Json message) {
        LcdModule module = named(message.text("module"));
        Json figures = message.get("look");
        Look look = module.look()
                .withDots(figures.number("0"), figures.number("1"), figures.number("2"), figures.number("3"))
                .withCellGap(figures.number("4"), figures.number("5"))
                .withPalette((int) figures.number("6"), (int) figures.number("7"), (int) figures.number("8"));
        int display = (int) message.number("display");
        Emulator emulator = Emulator.of(Family.of(module).withLook(look));
        emulators.put(display, emulator);
        listener.opened(display, emulator);
    }

    /** Looks for the exact name first, since matching in any letter case makes TeaVM unpack its Unicode tables. */
    private static LcdModule named(String name) {
        for (LcdModule module : Modules.all()) {
            if (module.name().equals(name)) {
                return module;
            }
        }
        return Modules.named(name);
    }

    private void drive(Json batch) {
        worker.postMessage(message("ack").value());
        if (Double.isInfinite(patientUntil)) {
            patientUntil = Performance.now() + PATIENCE_MILLIS;
            Window.requestAnimationFrame(time -> {
                patientUntil = Double.POSITIVE_INFINITY;
                takeWaiting();
            });
        }
        int display = (int) batch.number("display");
        Emulator emulator = emulators.get(display);
        if (emulator != null) {
            var times = (Float64Array) batch.get("times").value();
            var levels = (Int32Array) batch.get("levels").value();
            for (int i = 0; i < times.getLength(); i++) {
                emulator.drive((long) times.get(i), levels.get(i));
            }
            emulator.advanceTo((long) batch.number("nanos"));
            listener.advanced(display, batch.flag("frame") || times.getLength() > 0);
        }
    }

    private static Json message(String type) {
        return Json.object().with("type", type);
    }
}

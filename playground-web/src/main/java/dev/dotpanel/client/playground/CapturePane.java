package dev.dotpanel.client.playground;

import dev.dotpanel.catalog.GraphicModule;
import dev.dotpanel.catalog.LcdModule;
import dev.dotpanel.catalog.Modules;
import dev.dotpanel.client.dom.Delay;
import dev.dotpanel.client.dom.Dom;
import dev.dotpanel.client.history.Figures;
import dev.dotpanel.client.history.History;
import dev.dotpanel.client.panel.LivePanel;
import dev.dotpanel.emulator.Emulator;
import dev.dotpanel.trace.Trace;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.html.HTMLElement;
import org.teavm.jso.dom.html.HTMLSelectElement;

/** Replays a logic analyser's capture, with a form that says which wire is which pin. */
final class CapturePane implements Pane {
    static final int MOST_BYTES = 32 << 20;

    private static final String NO_WIRE = "none";

    private final LivePanel panel;
    private final HTMLElement form = Dom.byId("wires");
    private final HTMLElement result = Dom.byId("capture-result");
    private final Map<String, String> chosenWires = new HashMap<>();
    private final Delay start = new Delay();
    private LcdModule module = Modules.HD44780_16X2;
    private byte @Nullable [] capture;
    private boolean isNew;
    private boolean formIsStale;

    CapturePane(LivePanel panel) {
        this.panel = panel;
    }

    void open(String name, byte[] bytes) {
        capture = bytes;
        isNew = true;
        chosenWires.clear();
        formIsStale = true;
        Dom.setText(Dom.byId("capture-name"), name);
        Dom.byId("capture-details").setHidden(false);
    }

    @Override
    public void run() {
        byte[] bytes = capture;
        if (bytes == null) {
            panel.show(new History(Emulator.of(module)));
        } else {
            report("", "Replaying…");
            start.start(20, () -> replay(bytes));
        }
    }

    @Override
    public void leave() {
        start.cancel();
    }

    @Override
    public void choose(LcdModule other) {
        module = other;
        formIsStale = true;
        chosenWires.keySet().retainAll(Trace.pins(module));
        run();
    }

    private void replay(byte[] bytes) {
        if (isNew) {
            module = suitedTo(bytes);
            isNew = false;
        }
        var history = new History(Emulator.of(module));
        history.cutAtRests();
        if (formIsStale) {
            Dom.empty(form);
        }
        try {
            Trace trace = read(bytes);
            chosenWires.forEach(trace::pin);
            if (formIsStale) {
                fillForm(trace);
            }
            formIsStale = false;
            List<String> remarks = trace.replay(history.emulator());
            history.endFrame();
            report(
                    "",
                    Figures.count(history.emulator().writes(), "write") + " in "
                            + Figures.time((double) history.emulator().nanos()) + ", with "
                            + Figures.count(history.findings().size(), "finding") + ", on " + module.name()
                            + ". " + String.join(" ", remarks));
        } catch (IOException | IllegalArgumentException e) {
            history.endFrame();
            report("error", forThePage(e.getMessage()));
        }
        panel.show(history);
    }

    private static Trace read(byte[] bytes) throws IOException {
        // TeaVM's ByteArrayInputStream.readNBytes does not move on, so the reader must not get to call it.
        return Trace.read(new BufferedInputStream(new ByteArrayInputStream(bytes)));
    }

    /** The module that is chosen, unless the capture has selects or a second enable that it lacks. */
    private LcdModule suitedTo(byte[] bytes) {
        try {
            Trace trace = read(bytes);
            if (!(module instanceof GraphicModule)) {
                Map<String, String> graphic = trace.mapping(Modules.KS0108_192X64);
                if (graphic.containsKey("CS1")) {
                    return graphic.containsKey("CS3") ? Modules.KS0108_192X64 : Modules.KS0108_128X64;
                }
                return module.controllers() == 1 && trace.mapping(Modules.L4044).containsKey("E2")
                        ? Modules.L4044
                        : module;
            }
            return module;
        } catch (IOException | IllegalArgumentException reportedByTheReplay) {
            return module;
        }
    }

    /** The reader's advice names an option of the command line, for which the page has its form. */
    private static String forThePage(@Nullable String message) {
        if (message == null) {
            return "The file is damaged or cut off.";
        }
        int option = message.indexOf("--pin");
        int advice = option < 0 ? -1 : message.lastIndexOf(';', option);
        return advice < 0 ? message : message.substring(0, advice) + "; choose the wires below";
    }

    private void fillForm(Trace trace) {
        List<String> wires = trace.wires();
        if (!wires.isEmpty()) {
            Map<String, String> mapping = trace.mapping(module);
            Trace.pins(module).forEach(pin -> addChoice(pin, wires, mapping.getOrDefault(pin, NO_WIRE)));
        }
    }

    private void addChoice(String pin, List<String> wires, String chosen) {
        HTMLElement label = Dom.add(form, "label", "");
        Dom.add(label, "span", "", pin);
        var choice = (HTMLSelectElement) Dom.add(label, "select", "").withAttr("aria-label", "Wire of " + pin);
        Dom.add(choice, "option", "", "not captured").setAttribute("value", NO_WIRE);
        wires.forEach(wire -> Dom.add(choice, "option", "", wire).setAttribute("value", wire));
        choice.setValue(chosen);
        Dom.on(choice, "change", () -> {
            chosenWires.put(pin, choice.getValue());
            run();
        });
    }

    private void report(String className, String words) {
        result.setClassName(className);
        result.setTextContent(words);
    }
}

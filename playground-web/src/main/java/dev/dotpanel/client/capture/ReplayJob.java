package dev.dotpanel.client.capture;

import dev.dotpanel.catalog.LcdModule;
import dev.dotpanel.catalog.Modules;
import dev.dotpanel.client.dom.Background;
import dev.dotpanel.client.dom.Json;
import dev.dotpanel.emulator.Emulator;
import dev.dotpanel.render.GifRecording;
import dev.dotpanel.render.Lag;
import dev.dotpanel.trace.Trace;
import dev.dotpanel.trace.script.Listing;
import dev.dotpanel.wires.WireQuestion;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;
import org.teavm.jso.core.JSArray;
import org.teavm.jso.core.JSString;

/**
 * Reads, studies and replays a capture, off the page's thread. It answers with "progress", then "begin" and "edges" for the
 * panel unless it makes a file to save, and last with "done".
 */
public final class ReplayJob {
    private static final int MOST_WIRES_OFFERED = 500;

    /** A character module has eleven wires at most, so a capture with more is likelier of a graphic one. */
    private static final int MOST_CHARACTER_WIRES = 11;

    private final Json request;
    private final Json done = message("done");
    private @Nullable Trace trace;
    private @Nullable LcdModule module;
    private int percent;

    private ReplayJob(Json request) {
        this.request = request;
    }

    public static void main(String[] args) {
        Background.serve(request -> new ReplayJob(request).run());
    }

    static Json message(String type) {
        return Json.object().with("type", type);
    }

    private void run() {
        try {
            Trace read = Trace.read(new FileStream(request.get("file").value()));
            trace = read;
            replay(configured(read));
        } catch (WireQuestion question) {
            done.with("error", question.problem() + "; choose the wires below").with("asks", true);
        } catch (IOException | IllegalArgumentException e) {
            done.with("error", e.getMessage() == null ? "The file is damaged or cut off." : e.getMessage());
        }
        if (trace != null) {
            describeWires(trace);
        }
        Background.answer(done);
    }

    private Trace configured(Trace read) throws IOException {
        double size = request.get("file").number("size");
        read.onProgress(bytes -> {
            if ((int) (100 * (double) bytes / size) > percent) {
                percent = (int) (100 * (double) bytes / size);
                Background.answer(message("progress").with("percent", percent));
            }
        });
        boolean chosen = !request.text("module").isEmpty() && !(request.flag("unlessNamed") && read.namesModule());
        module = chosen ? Modules.named(request.text("module")) : null;
        var pins = new LinkedHashSet<>(Trace.pins(module != null ? module : Modules.KS0108_192X64));
        pins.addAll(Trace.pins(module != null ? module : Modules.L4044));
        for (String pin : pins) {
            if (!request.get("wires").text(pin).isEmpty()) {
                read.pin(pin, request.get("wires").text(pin));
            }
        }
        switch (request.text("start")) {
            case "power-on" -> read.startsLate(false);
            case "late" -> read.startsLate(true);
            case "whole-byte" -> read.startsMidByte(false);
            case "mid-byte" -> read.startsMidByte(true);
            default -> {}
        }
        return read;
    }

    private void replay(Trace read) throws IOException {
        LcdModule panel = module != null ? module : read.module();
        done.with("guessed", module == null && !read.namesModule());
        module = panel;
        Emulator emulator = Emulator.of(panel);
        var file = new ByteArrayOutputStream();
        switch (request.text("save")) {
            case "gif" -> {
                var gif = GifRecording.of(emulator, panel.look(), Lag.at(25), file);
                read.replay(emulator);
                emulator.advanceTo(emulator.nanos() + 1_000_000_000);
                gif.close();
            }
            case "txt" -> {
                emulator.onTransfer(transfer -> {
                    byte[] line = (Listing.line(panel, transfer) + "\n").getBytes(StandardCharsets.UTF_8);
                    file.write(line, 0, line.length);
                });
                read.replay(emulator);
            }
            default -> show(read, emulator);
        }
        done.with("bytes", file.toByteArray());
    }

    private void show(Trace read, Emulator emulator) throws IOException {
        var edges = new EdgeBatches(() -> Background.answer(beginning(read, emulator)));
        emulator.onPins(edges);
        try {
            done.with("remarks", array(read.replay(emulator)));
        } finally {
            edges.flush();
            Json findings = Json.object();
            emulator.findings().forEach(finding -> findings.with(finding.rule().id(), finding.toString()));
            done.with("nanos", (double) emulator.nanos()).with("findings", findings.value());
        }
    }

    /** All that the page needs to make an emulator like the job's. */
    private static Json beginning(Trace read, Emulator emulator) {
        Json begin = message("begin")
                .with("module", emulator.module().name())
                .with("sampleNanos", (double) read.sampleNanos())
                .with(
                        "backpack",
                        !read.wires().isEmpty()
                                && !read.mapping(emulator.module()).containsKey("E"));
        emulator.lateStart()
                .ifPresent(start -> begin.with("dataBits", start.dataBits())
                        .with("lines", start.lines())
                        .with("midByte", start.midByte()));
        return begin;
    }

    private void describeWires(Trace read) {
        List<String> wires = read.wires();
        LcdModule panel =
                module != null ? module : wires.size() > MOST_CHARACTER_WIRES ? Modules.KS0108_192X64 : Modules.L4044;
        Json mapping = Json.object();
        try {
            read.mapping(panel).forEach(mapping::with);
        } catch (IllegalArgumentException reportedByTheReplay) {
            // The form then starts empty.
        }
        done.with("pins", array(wires.isEmpty() ? List.of() : Trace.pins(panel)))
                .with("wires", array(wires.subList(0, Math.min(wires.size(), MOST_WIRES_OFFERED))))
                .with("mapping", mapping.value());
    }

    private static JSObject array(List<String> texts) {
        var array = new JSArray<JSString>();
        texts.forEach(text -> array.push(JSString.valueOf(text)));
        return array;
    }
}

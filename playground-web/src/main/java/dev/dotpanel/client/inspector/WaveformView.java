package dev.dotpanel.client.inspector;

import dev.dotpanel.client.dom.Dom;
import dev.dotpanel.client.dom.SvgPath;
import dev.dotpanel.client.history.Figures;
import dev.dotpanel.client.history.Waveform;
import dev.dotpanel.client.history.Waveform.Lane;
import dev.dotpanel.client.history.Waveform.Span;
import dev.dotpanel.instruction.Hex;
import org.teavm.jso.dom.html.HTMLElement;
import org.teavm.jso.dom.xml.Element;

/** Draws a waveform as a logic analyzer would, with the width of each pulse and the falls at which data is taken. */
final class WaveformView {
    private static final int LEFT = 44;
    private static final int MARGIN = 8;
    private static final int AXIS = 18;

    private final Waveform waveform;
    private final Element svg;
    private final int right;
    private final int bottom;

    private WaveformView(HTMLElement room, Waveform waveform) {
        this.waveform = waveform;
        right = room.getClientWidth() - MARGIN;
        bottom = room.getClientHeight() - AXIS;
        svg = Dom.addSvg(room, "svg", "");
    }

    static void draw(HTMLElement room, Waveform waveform, String instruction) {
        Dom.empty(room);
        new WaveformView(room, waveform).draw(instruction);
    }

    private void draw(String instruction) {
        var words = new StringBuilder("Waveform of ").append(instruction);
        int pitch = Math.min(36, (bottom - MARGIN) / waveform.lanes().size());
        int top = MARGIN;
        for (Lane lane : waveform.lanes()) {
            int high = top + 2;
            int low = top + pitch - 7;
            text(MARGIN, (high + low) / 2, "name", lane.name());
            if (lane.bits() > 1) {
                drawBus(lane, high, low);
            } else {
                drawWire(lane, high, low, words);
            }
            top += pitch;
        }
        svg.setAttribute("role", "img");
        svg.setAttribute("aria-label", words.toString());
    }

    private void drawWire(Lane lane, int high, int low, StringBuilder words) {
        SvgPath line = new SvgPath().moveTo(LEFT, lane.spans().get(0).value() == 1 ? high : low);
        var fill = new SvgPath();
        for (Span span : lane.spans()) {
            int from = x(span.from());
            int to = x(span.to());
            int level = span.value() == 1 ? high : low;
            line.lineTo(from, level).lineTo(to, level);
            fill.box(from, level, to - from, low - level);
            if (lane.isEnable() && span.value() == 1 && span.from() >= 0 && span.to() < waveform.to()) {
                String width = Figures.time(span.to() - span.from());
                words.append(". ").append(lane.name()).append(" is high for ").append(width);
                if (to - from > 46) {
                    text((from + to) / 2, (high + low) / 2, "value", width);
                }
                new SvgPath().moveTo(to, MARGIN).lineTo(to, bottom).addTo(svg, "latch");
                text(to, bottom + AXIS / 2 - 2, "tick", Figures.time(span.to()));
            }
        }
        fill.addTo(svg, lane.isEnable() ? "high enable" : "high");
        line.addTo(svg, lane.isEnable() ? "wire enable" : "wire");
    }

    private void drawBus(Lane lane, int high, int low) {
        int middle = (high + low) / 2;
        var shape = new SvgPath();
        for (Span span : lane.spans()) {
            int from = x(span.from());
            int to = x(span.to());
            int slope = Math.min(3, (to - from) / 2);
            shape.moveTo(from, middle)
                    .lineTo(from + slope, high)
                    .lineTo(to - slope, high)
                    .lineTo(to, middle);
            shape.lineTo(to - slope, low).lineTo(from + slope, low).lineTo(from, middle);
            if (to - from > 20) {
                text((from + to) / 2, middle, "value", Hex.of(span.value()).substring(lane.bits() == 4 ? 1 : 0));
            }
        }
        shape.addTo(svg, "wire");
    }

    private int x(double nanos) {
        return LEFT + (int) ((right - LEFT) * (nanos - waveform.from()) / (waveform.to() - waveform.from()));
    }

    private void text(int x, int y, String className, String words) {
        Element text = Dom.addSvg(svg, "text", className);
        text.setAttribute("x", String.valueOf(x));
        text.setAttribute("y", String.valueOf(y + 4));
        text.setTextContent(words);
    }
}

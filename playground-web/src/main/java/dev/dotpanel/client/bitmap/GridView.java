package dev.dotpanel.client.bitmap;

import dev.dotpanel.client.dom.Dom;
import dev.dotpanel.client.dom.Json;
import dev.dotpanel.client.dom.SvgPath;
import java.util.ArrayDeque;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.events.Event;
import org.teavm.jso.dom.events.KeyboardEvent;
import org.teavm.jso.dom.html.HTMLElement;
import org.teavm.jso.dom.xml.Element;

/** Dots to draw on with a pointer, or with the arrow keys and Space. */
public final class GridView {
    private static final int MOST_UNDOS = 100;

    private final HTMLElement room;
    private final Element svg;
    private final Element paper;
    private final Element dots;
    private final Element lines;
    private final Element cursor;
    private final HTMLElement spoken;
    private final ArrayDeque<Grid> earlier = new ArrayDeque<>();
    private final Runnable onEdit;
    private Grid grid = Grid.parse(".");
    private int x;
    private int y;
    private boolean drawing;
    private boolean ink;

    public GridView(HTMLElement room, Runnable onEdit) {
        this.room = room;
        this.onEdit = onEdit;
        svg = Dom.addSvg(room, "svg", "");
        paper = Dom.addSvg(svg, "path", "paper");
        dots = Dom.addSvg(svg, "path", "dots");
        lines = Dom.addSvg(svg, "path", "lines");
        cursor = Dom.addSvg(svg, "path", "cursor");
        spoken = Dom.add(room, "span", "unseen").withAttr("role", "status");
        room.addEventListener("pointerdown", this::startStroke);
        room.addEventListener("pointermove", this::continueStroke);
        Dom.on(room, "lostpointercapture", this::endStroke);
        room.addEventListener("keydown", (KeyboardEvent event) -> typed(event));
    }

    public Grid grid() {
        return grid;
    }

    /** Shows another picture. Undo does not lead back to the one before. */
    public void open(Grid newGrid) {
        earlier.clear();
        show(newGrid);
    }

    /** Changes the picture as the visitor would. */
    public void edit(Grid newGrid) {
        remember();
        show(newGrid);
        onEdit.run();
    }

    public void undo() {
        if (!earlier.isEmpty()) {
            show(earlier.removeLast());
            onEdit.run();
        }
    }

    private void remember() {
        earlier.addLast(grid);
        if (earlier.size() > MOST_UNDOS) {
            earlier.removeFirst();
        }
    }

    private void startStroke(Event event) {
        Json point = new Json(pointIn(svg, event));
        int column = (int) Math.floor(point.number("x"));
        int row = (int) Math.floor(point.number("y"));
        if (column >= 0 && column < grid.width() && row >= 0 && row < grid.height()) {
            capture(room, event);
            remember();
            x = column;
            y = row;
            drawing = true;
            ink = !grid.isOn(x, y);
            continueStroke(event);
        }
    }

    private void continueStroke(Event event) {
        if (drawing) {
            Json point = new Json(pointIn(svg, event));
            int fromX = x;
            int fromY = y;
            x = (int) Math.floor(point.number("x"));
            y = (int) Math.floor(point.number("y"));
            show(grid.withLine(fromX, fromY, x, y, ink));
        }
    }

    private void endStroke() {
        drawing = false;
        onEdit.run();
    }

    private void typed(KeyboardEvent event) {
        boolean command = event.isCtrlKey() || event.isMetaKey();
        switch ((command ? "Ctrl+" : "") + event.getKey()) {
            case "ArrowLeft" -> x--;
            case "ArrowRight" -> x++;
            case "ArrowUp" -> y--;
            case "ArrowDown" -> y++;
            case " ", "Enter" -> edit(grid.withLine(x, y, x, y, !grid.isOn(x, y)));
            case "Ctrl+z" -> undo();
            default -> {
                return;
            }
        }
        event.preventDefault();
        show(grid);
        spoken.setTextContent("x " + x + ", y " + y + (grid.isOn(x, y) ? ": on" : ": off"));
    }

    private void show(Grid newGrid) {
        grid = newGrid;
        int width = grid.width();
        int height = grid.height();
        x = Math.max(0, Math.min(width - 1, x));
        y = Math.max(0, Math.min(height - 1, y));
        svg.setAttribute("viewBox", "0 0 " + width + " " + height);
        new SvgPath().box(0, 0, width, height).drawAs(paper);
        new SvgPath().dots(width, height, grid::isOn).drawAs(dots);
        var between = new SvgPath();
        for (int column = 0; column <= width; column++) {
            between.moveTo(column, 0).lineTo(column, height);
        }
        for (int row = 0; row <= height; row++) {
            between.moveTo(0, row).lineTo(width, row);
        }
        between.drawAs(lines);
        new SvgPath().box(x, y, 1, 1).drawAs(cursor);
    }

    @JSBody(
            params = {"svg", "event"},
            script = "return new DOMPoint(event.clientX, event.clientY).matrixTransform(svg.getScreenCTM().inverse());")
    private static native JSObject pointIn(Element svg, Event event);

    @JSBody(
            params = {"element", "event"},
            script = "element.setPointerCapture(event.pointerId);")
    private static native void capture(Element element, Event event);
}

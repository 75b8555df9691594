package dev.dotpanel.client.panel;

import dev.dotpanel.client.dom.Dom;
import dev.dotpanel.client.dom.Json;
import dev.dotpanel.client.dom.SvgPath;
import dev.dotpanel.client.family.Area;
import dev.dotpanel.client.history.Moment;
import dev.dotpanel.render.Axis;
import dev.dotpanel.render.PanelLayout;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.events.Event;
import org.teavm.jso.dom.events.EventListener;
import org.teavm.jso.dom.html.HTMLElement;
import org.teavm.jso.dom.xml.Element;

/** What is drawn over the glass: the inspector's marks, and the dot or cell under the pointer with its coordinates. */
final class GlassMarks {
    private final HTMLElement holder;
    private final Element overlay;
    private final Element tint;
    private final Element outline;
    private List<Area> tinted = List.of();
    private List<Area> outlined = List.of();
    private @Nullable PanelLayout layout;

    GlassMarks(HTMLElement holder) {
        this.holder = holder;
        overlay = Dom.addSvg(holder, "svg", "");
        overlay.setAttribute("aria-hidden", "true");
        tint = Dom.addSvg(overlay, "path", "sent");
        outline = Dom.addSvg(overlay, "path", "chosen");
    }

    void fit(PanelLayout newLayout) {
        layout = newLayout;
        overlay.setAttribute("viewBox", "0 0 " + newLayout.width() + " " + newLayout.height());
        draw();
    }

    void highlight(List<Area> newTinted, List<Area> newOutlined) {
        if (!newTinted.equals(tinted) || !newOutlined.equals(outlined)) {
            tinted = newTinted;
            outlined = newOutlined;
            draw();
        }
    }

    /** Follows the pointer. A finger's last place stays marked, since the finger hides it. */
    void offerCoordinates(Supplier<@Nullable Moment> shown) {
        Element mark = Dom.addSvg(overlay, "path", "pointed");
        HTMLElement label = Dom.add(holder, "span", "coordinates");
        EventListener<Event> point = event -> point(new Json(event), shown.get(), mark, label);
        holder.addEventListener("pointermove", point);
        holder.addEventListener("pointerdown", point);
        holder.addEventListener("pointerleave", event -> {
            if (!new Json(event).text("pointerType").equals("touch")) {
                point(new Json(event), null, mark, label);
            }
        });
    }

    private void point(Json event, @Nullable Moment shown, Element mark, HTMLElement label) {
        Json box = new Json(holder.getBoundingClientRect());
        double across = (event.number("clientX") - box.number("left")) / box.number("width");
        double down = (event.number("clientY") - box.number("top")) / box.number("height");
        int x = layout == null ? -1 : layout.columns().dotAt((int) (across * layout.width()));
        int y = layout == null ? -1 : layout.rows().dotAt((int) (down * layout.height()));
        if (shown == null || x < 0 || y < 0) {
            label.setTextContent("");
            shape(List.of()).drawAs(mark);
        } else {
            label.setTextContent(shown.controllers().nameAt(x, y));
            shape(List.of(shown.controllers().areaAt(x, y))).drawAs(mark);
        }
    }

    private void draw() {
        shape(tinted).drawAs(tint);
        shape(outlined).drawAs(outline);
    }

    private SvgPath shape(List<Area> areas) {
        var shape = new SvgPath();
        if (layout == null) {
            return shape;
        }
        Axis x = layout.columns();
        Axis y = layout.rows();
        for (Area area : areas) {
            int left = x.start(area.x());
            int top = y.start(area.y());
            int right = x.start(area.x() + area.width() - 1) + x.pitch();
            int bottom = y.start(area.y() + area.height() - 1) + y.pitch();
            shape.box(left, top, right - left, bottom - top);
        }
        return shape;
    }
}

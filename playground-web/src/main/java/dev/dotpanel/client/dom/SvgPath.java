package dev.dotpanel.client.dom;

import org.teavm.jso.dom.xml.Element;

/** The outline of an SVG path. */
public final class SvgPath {
    private final StringBuilder path = new StringBuilder();

    public SvgPath box(int x, int y, int width, int height) {
        moveTo(x, y);
        path.append('h')
                .append(width)
                .append('v')
                .append(height)
                .append('h')
                .append(-width)
                .append('z');
        return this;
    }

    public SvgPath moveTo(int x, int y) {
        path.append('M').append(x).append(' ').append(y);
        return this;
    }

    public SvgPath lineTo(int x, int y) {
        path.append('L').append(x).append(' ').append(y);
        return this;
    }

    /** Says which dots of a picture are on. */
    public interface Dots {
        boolean isOn(int x, int y);
    }

    /** One unit square for each dot that is on. */
    public SvgPath dots(int width, int height, Dots dots) {
        for (int y = 0; y < height; y++) {
            int run = 0;
            for (int x = 0; x <= width; x++) {
                if (x < width && dots.isOn(x, y)) {
                    run++;
                } else if (run > 0) {
                    box(x - run, y, run, 1);
                    run = 0;
                }
            }
        }
        return this;
    }

    public void drawAs(Element svgPath) {
        svgPath.setAttribute("d", path.toString());
    }

    public void addTo(Element svg, String className) {
        drawAs(Dom.addSvg(svg, "path", className));
    }
}

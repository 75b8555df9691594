package dev.dotpanel.manual;

import dev.dotpanel.manual.WiringPlan.Source;
import dev.dotpanel.manual.WiringPlan.Wire;
import java.util.Locale;

/** Draws a plan as SVG: the Pi on the left, the module on the right, and each wire on a row of its own. */
final class WiringPicture {
    private static final int WIDTH = 640;
    private static final int LEFT = 170;
    private static final int RIGHT = 470;
    private static final int MIDDLE = WIDTH / 2;
    private static final int TOP = 70;
    private static final String INK = "#1f2933";
    private static final String SIGNAL = "#1565c0";
    private static final String POWER = "#c62828";

    private final StringBuilder svg = new StringBuilder();
    private final int pitch;

    private WiringPicture(int pitch) {
        this.pitch = pitch;
    }

    static String of(WiringPlan plan) {
        return new WiringPicture(plan.wires().size() > 16 ? 28 : 40).draw(plan);
    }

    private String draw(WiringPlan plan) {
        int height = TOP + plan.wires().size() * pitch;
        add("<svg xmlns='http://www.w3.org/2000/svg' width='%d' viewBox='0 0 %d %d'", WIDTH, WIDTH, height);
        add("  font-family='system-ui, sans-serif' font-size='14' fill='%s'>", INK);
        add("<title>%s wired to a Raspberry Pi</title>", plan.module());
        add("<rect width='%d' height='%d' rx='8' fill='#fff'/>", WIDTH, height);
        box(10, 10, LEFT - 10, height - 20, "#e3f1e4");
        box(RIGHT, 10, WIDTH - RIGHT - 10, height - 20, "#eef3d2");
        add("<g font-weight='600'>");
        text((LEFT + 10) / 2, 34, "middle", "Raspberry Pi");
        text((RIGHT + WIDTH - 10) / 2, 34, "middle", plan.module());
        add("</g>");
        for (int row = 0; row < plan.wires().size(); row++) {
            wire(plan.wires().get(row), TOP + row * pitch);
        }
        add("</svg>");
        return svg.toString();
    }

    private void wire(Wire wire, int y) {
        Source source = wire.source();
        String colour = colour(source);
        switch (wire.part()) {
            case NONE -> line(LEFT, y, RIGHT, y, colour);
            case OPEN -> text(RIGHT - 14, y, "end", "not connected");
            case RESISTOR -> {
                line(LEFT, y, RIGHT, y, colour);
                part(y, 90, "resistor");
            }
            case POTENTIOMETER -> {
                // Its ends go to the two rows above: ground, then 5 V.
                add("<path d='M220 %dV%dH250' fill='none' stroke='%s' stroke-width='2'/>", y - 2 * pitch, y + 6, INK);
                add("<path d='M236 %dV%dH250' fill='none' stroke='%s' stroke-width='2'/>", y - pitch, y - 6, POWER);
                joint(220, y - 2 * pitch, INK);
                joint(236, y - pitch, POWER);
                line(MIDDLE, y, RIGHT, y, colour);
                box(250, y - 12, 166, 24, "#fff");
                text(333, y, "middle", "10 kΩ potentiometer");
                text(443, y - 10, "middle", "wiper");
            }
            case NEGATIVE_SUPPLY -> {
                line(MIDDLE, y, RIGHT, y, colour);
                line(MIDDLE, y - pitch, MIDDLE, y, INK);
                joint(MIDDLE, y - pitch, INK);
                part(y, 220, "adjustable supply, about -8 V");
            }
            case SHIFTER_HV -> {
                line(LEFT, y, RIGHT, y, colour);
                line(MIDDLE + 50, y, MIDDLE + 50, y + pitch / 2, colour);
                joint(MIDDLE + 50, y, colour);
                box(MIDDLE - 80, y + pitch / 2, 160, 3 * pitch, "#e6eefb");
                text(MIDDLE + 50, y + pitch / 2 + 14, "middle", "HV");
                text(MIDDLE, y + pitch * 5 / 2, "middle", "Level shifter");
            }
            case SHIFTER_LV -> lowSide(y, "LV", colour);
            case SHIFTER_1 -> channel(y, 1);
            case SHIFTER_2 -> channel(y, 2);
            case SHIFTER_GND -> {
                line(LEFT, y, RIGHT, y, colour);
                line(MIDDLE, y - pitch / 2, MIDDLE, y, colour);
                joint(MIDDLE, y, colour);
                text(MIDDLE, y - pitch / 2 - 12, "middle", "GND");
            }
        }
        if (source.pin() > 0) {
            text(LEFT - 12, y, "end", source.name() + ", pin " + source.pin());
            joint(LEFT, y, colour);
        }
        if (!wire.name().isEmpty()) {
            text(RIGHT + 12, y, "start", (wire.pin().isEmpty() ? "" : wire.pin() + ": ") + wire.name());
            joint(RIGHT, y, colour);
        }
    }

    private static String colour(Source source) {
        if (source.equals(WiringPlan.GROUND)) {
            return INK;
        } else if (source.equals(WiringPlan.THREE_VOLTS)) {
            return "#e07b00";
        }
        return source.equals(WiringPlan.FIVE_VOLTS) ? POWER : SIGNAL;
    }

    private void lowSide(int y, String label, String colour) {
        line(LEFT, y, MIDDLE - 80, y, colour);
        text(MIDDLE - 74, y, "start", label);
    }

    private void channel(int y, int number) {
        lowSide(y, "LV" + number, SIGNAL);
        line(MIDDLE + 80, y, RIGHT, y, SIGNAL);
        text(MIDDLE + 74, y, "end", "HV" + number);
    }

    private void part(int y, int width, String label) {
        box(MIDDLE - width / 2, y - 11, width, 22, "#fff");
        text(MIDDLE, y, "middle", label);
    }

    private void box(int x, int y, int width, int height, String fill) {
        add(
                "<rect x='%d' y='%d' width='%d' height='%d' rx='5' fill='%s' stroke='%s'/>",
                x, y, width, height, fill, INK);
    }

    private void line(int x1, int y1, int x2, int y2, String colour) {
        add("<path d='M%d %dL%d %d' stroke='%s' stroke-width='2'/>", x1, y1, x2, y2, colour);
    }

    private void joint(int x, int y, String colour) {
        add("<circle cx='%d' cy='%d' r='4' fill='%s'/>", x, y, colour);
    }

    private void text(int x, int y, String anchor, String words) {
        add("<text x='%d' y='%d' text-anchor='%s'>%s</text>", x, y + 5, anchor, words);
    }

    @SuppressWarnings("AnnotateFormatMethod")
    private void add(String format, Object... values) {
        svg.append(String.format(Locale.ROOT, format, values)).append('\n');
    }
}

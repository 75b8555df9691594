package dev.dotpanel.doctor;

import dev.dotpanel.bus.Wiring;
import dev.dotpanel.canvas.Canvas;
import dev.dotpanel.catalog.ChipSelect;
import dev.dotpanel.catalog.GraphicModule;
import dev.dotpanel.catalog.LcdModule;
import dev.dotpanel.display.GraphicDisplay;
import dev.dotpanel.emulator.Emulator;
import dev.dotpanel.font.Align;
import dev.dotpanel.font.Fonts;
import dev.dotpanel.preview.TerminalPicture;
import java.util.ArrayList;
import java.util.List;

/** The test card of a graphic module: a frame, a slope, and each chip's place and number. */
record GraphicCard(GraphicModule module) implements TestCard {
    private static final int STRIP = 64;
    private static final String SELECT_SCHEMES =
            "0 1 1x/x1 x1/1x 0x/x0 x0/0x 0/1 1/0 0xx/x0x/xx0 1xx/x1x/xx1 00/10/01 00/01/10";

    @Override
    public boolean show(Wiring wiring) {
        try (var display = GraphicDisplay.open(module, wiring)) {
            display.setAutoScroll(false);
            display.draw(GraphicCard::draw);
            return !wiring.reads() || display.verify();
        }
    }

    private static void draw(Canvas canvas) {
        int strips = canvas.width() / STRIP;
        canvas.rect(0, 0, canvas.width(), canvas.height());
        canvas.line(3, canvas.height() - 4, canvas.width() - 4, canvas.height() / 2 + 8);
        for (int strip = 0; strip < strips; strip++) {
            int middle = strip * STRIP + STRIP / 2;
            String place = strips == 1 ? "TOP" : strip == 0 ? "LEFT" : strip == strips - 1 ? "RIGHT" : "MID";
            canvas.text(place, middle, 3, Fonts.STANDARD, Align.CENTER);
            canvas.text(
                    "" + (strip + 1), middle, 13, Fonts.STANDARD.scaled(canvas.height() > 32 ? 3 : 1), Align.CENTER);
        }
    }

    @Override
    public String picture(Emulator panel) {
        return TerminalPicture.of(module, panel.glass());
    }

    @Override
    public List<String> content(Emulator panel) {
        return panel.glass().rows();
    }

    @Override
    public String reading() {
        return "";
    }

    @Override
    public String advice(boolean hasBackpack) {
        return Advice.item("Nothing, or all dark", Advice.CONTRAST)
                + Advice.item("Numbers swapped or doubled", "The chip selects differ. Run again with --presets.")
                + Advice.item("One part blank or garbage", "Check that part's select wire, then try --presets.")
                + Advice.item("A part mirrored or moved", "Describe the layout with :strips= after the module's name.")
                + Advice.item("Stripes, or a broken line", "A data wire or RW is loose, or data wires are swapped.");
    }

    @Override
    public List<LcdModule> variants() {
        var variants = new ArrayList<LcdModule>(List.of(module));
        for (String scheme : SELECT_SCHEMES.split(" ", -1)) {
            ChipSelect select = ChipSelect.of(scheme.split("/", -1));
            if (select.controllers() == module.controllers()) {
                variants.add(module.withSelect(select));
            }
        }
        return variants;
    }
}

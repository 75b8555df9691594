package dev.dotpanel.client.history;

import dev.dotpanel.catalog.LcdModule;
import dev.dotpanel.emulator.CharacterEmulator;
import dev.dotpanel.emulator.CharacterState;
import dev.dotpanel.emulator.Emulator;
import dev.dotpanel.emulator.Glass;
import dev.dotpanel.emulator.GraphicEmulator;
import dev.dotpanel.emulator.GraphicState;
import dev.dotpanel.render.CellText;
import java.util.ArrayList;
import java.util.List;

/** A module at one moment. The lists of the family that it is not of are empty. */
public record Moment(
        LcdModule module,
        Glass glass,
        List<GraphicState> graphicChips,
        List<CharacterState> characterChips,
        List<String> text) {

    public static Moment of(Emulator emulator) {
        var graphic = new ArrayList<GraphicState>();
        var character = new ArrayList<CharacterState>();
        for (int i = 0; i < emulator.module().controllers(); i++) {
            if (emulator instanceof CharacterEmulator chips) {
                character.add(chips.controller(i));
            } else {
                graphic.add(((GraphicEmulator) emulator).controller(i));
            }
        }
        List<String> text = emulator instanceof CharacterEmulator chips ? new CellText(chips).rows() : List.of();
        return new Moment(emulator.module(), emulator.glass(), graphic, character, text);
    }

    /** For someone who cannot see the glass. */
    public String describe() {
        var words = new StringBuilder(module.name()).append(" panel");
        if (text.isEmpty()) {
            int on = 0;
            for (int y = 0; y < glass.height(); y++) {
                for (int x = 0; x < glass.width(); x++) {
                    on += glass.isOn(x, y) ? 1 : 0;
                }
            }
            return words + ": " + on + " of " + glass.width() + " by " + glass.height() + " dots are on";
        }
        for (int row = 0; row < text.size(); row++) {
            String shown = text.get(row).trim();
            words.append(". Row ").append(row + 1).append(": ").append(shown.isEmpty() ? "blank" : shown);
        }
        return words.toString();
    }
}

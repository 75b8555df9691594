package dev.dotpanel.client.work;

import dev.dotpanel.catalog.LcdModule;
import dev.dotpanel.catalog.Modules;
import dev.dotpanel.instruction.Family;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Changes the module that a sketch names, so that the file stays the one that would run elsewhere. */
public final class ModuleSwap {
    private record Mention(String text, boolean isGraphic) {}

    private static final List<Mention> SPELLINGS = spellings();

    private ModuleSwap() {}

    /**
     * Replaces every mention of the first catalog module of that family or, in a sketch that can open either kind of
     * display, of any. Null if the source names none.
     */
    public static @Nullable String to(LcdModule wanted, String source) {
        String swapped = replace(wanted, source, false);
        if (swapped == null && opensEitherFamily(source)) {
            return replace(wanted, source, true);
        }
        return swapped;
    }

    private static boolean opensEitherFamily(String source) {
        String general = source.replace("TextDisplay.open", "").replace("GraphicDisplay.open", "");
        return general.contains("Display.open(")
                || general.contains("Screens.open(")
                || (source.contains("TextDisplay.open") && source.contains("GraphicDisplay.open"));
    }

    private static @Nullable String replace(LcdModule wanted, String source, boolean anyFamily) {
        for (int at = source.indexOf("Modules."); at >= 0; at = source.indexOf("Modules.", at + 1)) {
            for (Mention spelling : SPELLINGS) {
                boolean sameFamily = spelling.isGraphic() == Family.of(wanted).isGraphic();
                if ((sameFamily || anyFamily) && source.startsWith(spelling.text(), at)) {
                    return source.replace(spelling.text(), expression(wanted));
                }
            }
        }
        return null;
    }

    private static List<Mention> spellings() {
        var spellings = new ArrayList<Mention>();
        for (LcdModule module : Modules.all()) {
            spellings.add(new Mention(expression(module), Family.of(module).isGraphic()));
            spellings.add(new Mention(constant(module), Family.of(module).isGraphic()));
        }
        return spellings;
    }

    private static String expression(LcdModule module) {
        Family family = Family.of(module);
        return module.name().startsWith("HD44780")
                ? "Modules.hd44780(" + family.columns() + ", " + family.rows() + ")"
                : constant(module);
    }

    private static String constant(LcdModule module) {
        return "Modules." + module.name().toUpperCase(Locale.ROOT).replace('-', '_');
    }
}

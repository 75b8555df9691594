package dev.dotpanel.client.work;

import dev.dotpanel.catalog.CharacterModule;
import dev.dotpanel.catalog.GraphicModule;
import dev.dotpanel.catalog.LcdModule;
import dev.dotpanel.catalog.Modules;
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
        if (swapped == null && source.contains("TextDisplay.open") && source.contains("GraphicDisplay.open")) {
            return replace(wanted, source, true);
        }
        return swapped;
    }

    private static @Nullable String replace(LcdModule wanted, String source, boolean anyFamily) {
        for (int at = source.indexOf("Modules."); at >= 0; at = source.indexOf("Modules.", at + 1)) {
            for (Mention spelling : SPELLINGS) {
                boolean sameFamily = spelling.isGraphic() == wanted instanceof GraphicModule;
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
            spellings.add(new Mention(expression(module), module instanceof GraphicModule));
            spellings.add(new Mention(constant(module), module instanceof GraphicModule));
        }
        return spellings;
    }

    private static String expression(LcdModule module) {
        return module instanceof CharacterModule text && module.name().startsWith("HD44780")
                ? "Modules.hd44780(" + text.columns() + ", " + text.rows() + ")"
                : constant(module);
    }

    private static String constant(LcdModule module) {
        return "Modules." + module.name().toUpperCase(Locale.ROOT).replace('-', '_');
    }
}

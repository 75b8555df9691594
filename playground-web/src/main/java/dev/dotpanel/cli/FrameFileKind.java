package dev.dotpanel.cli;

import dev.dotpanel.bus.Wiring;
import dev.dotpanel.canvas.Bitmap;
import dev.dotpanel.canvas.TextScreen;
import dev.dotpanel.catalog.CharacterModule;
import dev.dotpanel.catalog.GraphicModule;
import dev.dotpanel.catalog.LcdModule;
import dev.dotpanel.display.Display;
import dev.dotpanel.display.GraphicDisplay;
import dev.dotpanel.display.Substitution;
import dev.dotpanel.display.TextDisplay;
import dev.dotpanel.driver.CharacterDriver;
import dev.dotpanel.driver.Driver;
import dev.dotpanel.driver.GraphicDriver;
import dev.dotpanel.instruction.Family;
import java.io.IOException;
import java.util.List;
import java.util.function.Function;

/** How {@code play} reads and shows a frame on each family: text from a .screens file, or dots from a .frames file. */
sealed interface FrameFileKind {
    /**
     * An open display, and the way to put a frame on it.
     *
     * @param show takes a frame's rows, and gives the cells that got stand-ins
     */
    record Stage(Display display, Function<List<String>, List<Substitution>> show) {}

    static FrameFileKind of(LcdModule module) {
        return Family.choose(module, OfText::new, OfDots::new);
    }

    /**
     * The row that a line of the file stands for.
     *
     * @throws IOException saying what is wrong with the line
     */
    String row(String line) throws IOException;

    Stage open(Wiring wiring);

    Driver openDriver(Wiring wiring);

    private static void checkWidth(LcdModule module, int found, String units) throws IOException {
        int width = Family.of(module).columns();
        if (found != width) {
            throw new IOException(
                    "the row has " + found + " " + units + ", and the " + module.name() + " has " + width);
        }
    }

    record OfText(CharacterModule module) implements FrameFileKind {
        @Override
        public String row(String line) throws IOException {
            if (line.length() < 2 || !line.startsWith("|") || !line.endsWith("|")) {
                throw new IOException(
                        "the " + module.name() + " shows characters, so each row is text between | and |");
            }
            String row = line.substring(1, line.length() - 1);
            checkWidth(module, TextScreen.measure(row), "characters");
            return row;
        }

        @Override
        public Stage open(Wiring wiring) {
            var display = TextDisplay.open(module, wiring);
            return new Stage(display, rows -> {
                display.show(rows.toArray(String[]::new));
                return display.substitutions();
            });
        }

        @Override
        public Driver openDriver(Wiring wiring) {
            return CharacterDriver.open(module, wiring);
        }
    }

    record OfDots(GraphicModule module) implements FrameFileKind {
        @Override
        public String row(String line) throws IOException {
            for (int x = 0; x < line.length(); x++) {
                if (line.charAt(x) != '#' && line.charAt(x) != '.') {
                    throw new IOException("the " + module.name()
                            + " shows dots, so each row has only # and . in it; see column " + (x + 1));
                }
            }
            checkWidth(module, line.length(), "dots");
            return line;
        }

        @Override
        public Stage open(Wiring wiring) {
            var display = GraphicDisplay.open(module, wiring);
            return new Stage(display, rows -> {
                display.draw(canvas -> canvas.bitmap(Bitmap.of(String.join("\n", rows)), 0, 0));
                return List.of();
            });
        }

        @Override
        public Driver openDriver(Wiring wiring) {
            return GraphicDriver.open(module, wiring);
        }
    }
}

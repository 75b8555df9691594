package dev.dotpanel.cli;

import dev.dotpanel.canvas.TextScreen;
import dev.dotpanel.catalog.CharacterModule;
import dev.dotpanel.catalog.LcdModule;
import dev.dotpanel.textfile.TextInput;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;

/** Reads a .frames or a .screens file whole, so that a mistake late in it stops nothing halfway. */
final class FrameFile {
    private static final int LARGEST = 32 << 20;

    private final LcdModule module;
    private final int width;
    private final int height;
    private final List<List<String>> frames = new ArrayList<>();
    private final Set<Integer> blockSizes = new HashSet<>();
    private final Set<Integer> gapSizes = new HashSet<>();
    private List<String> rows = new ArrayList<>();
    private int line;
    private int frameLine;
    private int block;
    private int gap;

    private FrameFile(LcdModule module) {
        this.module = module;
        width = module instanceof CharacterModule text ? text.columns() : module.width();
        height = module instanceof CharacterModule text ? text.rows() : module.height();
    }

    /** Each frame's rows: text without its bars, or # and . for dots. */
    static List<List<String>> read(InputStream in, LcdModule module) throws IOException {
        byte[] bytes = in.readNBytes(LARGEST + 1);
        if (bytes.length > LARGEST) {
            throw new IOException("a file of frames may be 32 MB at most; split it");
        }
        var file = new FrameFile(module);
        for (Iterator<String> lines = TextInput.decode(bytes).lines().iterator(); lines.hasNext(); ) {
            file.add(lines.next().strip());
        }
        return file.finish();
    }

    /** A stray blank line inside a frame is let pass, but a frame must end at one. */
    private void add(String text) throws IOException {
        line++;
        if (text.isEmpty()) {
            gap++;
            return;
        }
        String row = module instanceof CharacterModule ? cells(text) : dots(text);
        if (gap > 0 && block > 0) {
            blockSizes.add(block);
            gapSizes.add(gap);
            block = 0;
        }
        if (rows.isEmpty() && block > 0) {
            throw wrongHeight();
        }
        frameLine = rows.isEmpty() ? line : frameLine;
        gap = 0;
        block++;
        rows.add(row);
        if (rows.size() == height) {
            frames.add(rows);
            rows = new ArrayList<>();
        }
    }

    private List<List<String>> finish() throws IOException {
        blockSizes.add(block);
        if (block == 0) {
            throw new IOException("the file holds no frames");
        } else if (blockSizes.size() == 1 && gapSizes.size() <= 1 && block < height) {
            throw new IOException("its frames have " + block + " rows, and the " + module.name() + " has " + height);
        } else if (!rows.isEmpty()) {
            throw new IOException("line " + frameLine + ": the last frame is cut off after " + rows.size() + " of its "
                    + height + " rows");
        }
        return frames;
    }

    private String cells(String text) throws IOException {
        if (text.length() < 2 || !text.startsWith("|") || !text.endsWith("|")) {
            throw problem("the " + module.name() + " shows characters, so each row is text between | and |");
        }
        String row = text.substring(1, text.length() - 1);
        checkWidth(TextScreen.measure(row), "characters");
        return row;
    }

    private String dots(String text) throws IOException {
        for (int x = 0; x < text.length(); x++) {
            if (text.charAt(x) != '#' && text.charAt(x) != '.') {
                throw problem(
                        "the " + module.name() + " shows dots, so each row is # and . only, unlike column " + (x + 1));
            }
        }
        checkWidth(text.length(), "dots");
        return text;
    }

    private void checkWidth(int found, String units) throws IOException {
        if (found != width) {
            throw problem("the row has " + found + " " + units + ", and the " + module.name() + " has " + width);
        }
    }

    private IOException wrongHeight() {
        return new IOException("line " + frameLine + ": the " + module.name() + " has " + height
                + " rows, and this frame does not end with a blank line after that many");
    }

    private IOException problem(String what) {
        return new IOException("line " + line + ": " + what);
    }
}

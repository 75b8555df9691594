package dev.dotpanel.cli;

import dev.dotpanel.catalog.LcdModule;
import dev.dotpanel.instruction.Family;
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
    private final FrameFileKind kind;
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
        kind = FrameFileKind.of(module);
        height = Family.of(module).rows();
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
        String row = row(text);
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

    private String row(String text) throws IOException {
        try {
            return kind.row(text);
        } catch (IOException e) {
            throw new IOException("line " + line + ": " + e.getMessage());
        }
    }

    private IOException wrongHeight() {
        return new IOException("line " + frameLine + ": the " + module.name() + " has " + height
                + " rows, and this frame does not end with a blank line after that many");
    }
}

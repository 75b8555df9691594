package dev.dotpanel.fontfile;

import dev.dotpanel.assetfile.AssetStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;

/** Reads X11's Portable Compiled Format: a list of tables, each of which starts with a word that gives its format. */
final class Pcf {
    // The kinds of table that are needed.
    private static final int PROPERTIES = 1;
    private static final int ACCELERATORS = 2;
    private static final int METRICS = 4;
    private static final int BITMAPS = 8;
    private static final int ENCODINGS = 32;
    private static final int BDF_ACCELERATORS = 256;

    // The flags in a table's format.
    private static final int HIGH_BYTE_FIRST = 4;
    private static final int HIGH_BIT_FIRST = 8;
    private static final int METRICS_IN_BYTES = 256;

    private static final int MOST_TABLES = 64;
    private static final int LONGEST_NAME = 255;
    private static final int NO_GLYPH = 0xFFFF;

    private record TableEntry(int kind, int size, int offset) {}

    private static final class Table {
        final byte[] bytes;
        final int format;
        final ByteBuffer data;

        Table(byte[] bytes) {
            this.bytes = bytes;
            format = lowByteFirst(bytes).getInt(0);
            data = (format & HIGH_BYTE_FIRST) != 0 ? ByteBuffer.wrap(bytes) : lowByteFirst(bytes);
        }
    }

    private final Map<Integer, Table> tables = new HashMap<>();
    private final Map<String, String> names = new HashMap<>();
    private final GlyphTable glyphs = new GlyphTable();
    private int size;

    private Pcf() {}

    static boolean isPcf(AssetStream file) {
        return file.has(0, "\1fcp");
    }

    static BitmapFace read(InputStream in) throws IOException {
        try {
            var font = new Pcf();
            font.readTables(in);
            return font.face();
        } catch (IndexOutOfBoundsException e) {
            throw new IOException("the PCF data is damaged or cut off", e);
        }
    }

    /** Reads in the file's order and keeps only what is needed: the glyphs' names take as much room as their dots. */
    private void readTables(InputStream in) throws IOException {
        int count = lowByteFirst(in.readNBytes(8)).getInt(4);
        if (count < 1 || count > MOST_TABLES) {
            throw damaged("list of tables");
        }
        ByteBuffer list = lowByteFirst(in.readNBytes(16 * count));
        var places = new ArrayList<TableEntry>();
        for (int at = 0; at < 16 * count; at += 16) {
            places.add(new TableEntry(list.getInt(at), list.getInt(at + 8), list.getInt(at + 12)));
        }
        places.sort(Comparator.comparingInt(TableEntry::offset));
        int position = 8 + 16 * count;
        for (TableEntry place : places) {
            if ((place.kind & (PROPERTIES | ACCELERATORS | METRICS | BITMAPS | ENCODINGS | BDF_ACCELERATORS)) != 0) {
                if (place.offset < position || place.size < 0) {
                    throw damaged("list of tables");
                }
                skip(in, place.offset - position);
                // bdftopcf gives the last table a size that reaches beyond the file, so a short table is no fault.
                var table = new Table(in.readNBytes(place.size));
                position = place.offset + table.bytes.length;
                tables.put(place.kind, table);
            }
        }
    }

    private static void skip(InputStream in, int count) throws IOException {
        byte[] ignored = new byte[1 << 12];
        for (int left = count; left > 0; ) {
            int read = in.read(ignored, 0, Math.min(left, ignored.length));
            if (read < 0) {
                throw new IOException("the PCF data is damaged or cut off");
            }
            left -= read;
        }
    }

    private static ByteBuffer lowByteFirst(byte[] bytes) {
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    private Table table(int kind, String name) throws IOException {
        Table table = tables.get(kind);
        if (table == null) {
            throw new IOException("the PCF font has no table of " + name);
        }
        return table;
    }

    private BitmapFace face() throws IOException {
        readProperties(table(PROPERTIES, "properties").data);
        Table metrics = table(METRICS, "metrics");
        Table bitmaps = table(BITMAPS, "bitmaps");
        ByteBuffer codes = table(ENCODINGS, "encodings").data;
        // The codes form a rectangle: a range of low bytes in each of a range of high bytes.
        if (codes.getChar(6) > 0xFF || codes.getChar(10) > 0xFF) {
            throw damaged("table of encodings");
        }
        int at = 14;
        for (int high = codes.getChar(8); high <= codes.getChar(10); high++) {
            for (int low = codes.getChar(4); low <= codes.getChar(6); low++, at += 2) {
                if (codes.getChar(at) != NO_GLYPH) {
                    addGlyph(high << 8 | low, codes.getChar(at), metrics, bitmaps);
                }
            }
        }
        ByteBuffer line =
                table(tables.containsKey(BDF_ACCELERATORS) ? BDF_ACCELERATORS : ACCELERATORS, "accelerators").data;
        return new BitmapFace(
                line.getInt(12), line.getInt(16), glyphs, Encodings.registry(names), codes.getChar(12), size);
    }

    /** Each has 9 bytes: where its name is, whether it is a string, and its value or where that is. */
    private void readProperties(ByteBuffer table) throws IOException {
        int count = table.getInt(4);
        if (count < 0 || count > table.limit() / 9) {
            throw damaged("table of properties");
        }
        int strings = 8 + (9 * count + 3) / 4 * 4 + 4;
        for (int at = 8; at < 8 + 9 * count; at += 9) {
            String name = string(table, strings + table.getInt(at));
            if (table.get(at + 4) != 0 && (name.equals("FONT") || name.startsWith("CHARSET_"))) {
                names.put(name, string(table, strings + table.getInt(at + 5)));
            } else if (name.equals("PIXEL_SIZE")) {
                size = table.getInt(at + 5);
            }
        }
    }

    private static String string(ByteBuffer table, int start) {
        var text = new StringBuilder();
        for (int at = start; table.get(at) != 0 && text.length() < LONGEST_NAME; at++) {
            text.append((char) (table.get(at) & 0xFF));
        }
        return text.toString();
    }

    private void addGlyph(int code, int index, Table metrics, Table bitmaps) throws IOException {
        int count = bitmaps.data.getInt(4);
        if (index >= count || count > bitmaps.data.limit() / 4) {
            throw damaged("table of encodings");
        }
        int left = metric(metrics, index, 0);
        int width = metric(metrics, index, 1) - left;
        int rise = metric(metrics, index, 3);
        int height = rise + metric(metrics, index, 4);
        int to = glyphs.add(code, Math.abs(metric(metrics, index, 2)), left, rise, width, height);
        glyphs.checkTotal();

        // After the count come each glyph's offset, four sizes, and the dots, in rows of 1, 2, 4 or 8 bytes.
        int dots = 8 + 4 * count + 16;
        int from = bitmaps.data.getInt(8 + 4 * index);
        int bytes = (width + 7) / 8;
        int padding = 1 << (bitmaps.format & 3);
        int stride = (bytes + padding - 1) / padding * padding;
        boolean highBitFirst = (bitmaps.format & HIGH_BIT_FIRST) != 0;
        // Where the orders of bits and bytes differ, the bytes of each unit of 2 or 4 stand in reverse.
        int reversed =
                highBitFirst == ((bitmaps.format & HIGH_BYTE_FIRST) != 0) ? 0 : (1 << (bitmaps.format >> 4 & 3)) - 1;
        byte[] source = bitmaps.bytes;
        if (from < 0 || from > source.length - dots - stride * height) {
            throw damaged("table of bitmaps");
        }
        byte[] rows = glyphs.rows();
        for (int y = 0; y < height; y++, from += stride) {
            for (int i = 0; i < bytes; i++) {
                int at = dots + ((from + i) ^ reversed);
                int bits = at < source.length ? source[at] : 0;
                rows[to++] = (byte) (highBitFirst ? bits : Integer.reverse(bits) >>> 24);
            }
        }
    }

    /** A glyph has five: its left and right edges, its advance, and its rows above and below the baseline. */
    private static int metric(Table metrics, int glyph, int which) {
        return (metrics.format & METRICS_IN_BYTES) != 0
                ? (metrics.data.get(6 + 5 * glyph + which) & 0xFF) - 0x80
                : metrics.data.getShort(8 + 12 * glyph + 2 * which);
    }

    private static IOException damaged(String part) {
        return new IOException("the PCF font's " + part + " is damaged or cut off");
    }
}

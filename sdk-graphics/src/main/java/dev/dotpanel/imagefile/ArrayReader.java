package dev.dotpanel.imagefile;

import dev.dotpanel.csource.CArray;
import dev.dotpanel.csource.CSource;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Works out the size and the layout of one C array, from the file's words, the number of bytes and the dots. */
final class ArrayReader {
    /** Above this many bytes, more than any of our panels has, a size is not guessed. */
    private static final int MOST_GUESSED = 4096;

    private static final int NARROWEST_GUESS = 5;
    private static final int LONGEST_GUESS = 256;
    private static final Pattern WIDE_TYPE = Pattern.compile("\\b(short|u?int16_t)\\b");

    private final CSource source;
    private final CArray array;
    private final Clues clues;
    private final @Nullable BitOrder known;
    /** The XBM files of X10 have words of 16 bits. */
    private final boolean words;

    private final int[] bytes;
    private boolean sizeIsGuessed;

    ArrayReader(CSource source, CArray array, @Nullable BitOrder order) throws IOException {
        this.source = source;
        this.array = array;
        clues = new Clues(source, array);
        known = order == null && clues.isXbm() ? BitOrder.XBM : order;
        words = known == BitOrder.XBM && WIDE_TYPE.matcher(array.declaration()).find();
        bytes = array.values(0, words ? 0xFFFF : 0xFF);
    }

    ArrayPicture choose() throws IOException {
        List<Clues.StatedSize> sizes = clues.sizes();
        sizes.addAll(clues.furtherSizes(source.code()));
        // LCD Assistant and Arduino's GLCD library can put the size in the first two bytes.
        boolean headed = !clues.isXbm() && bytes.length > 2 && Math.min(bytes[0], bytes[1]) >= NARROWEST_GUESS;
        for (Clues.StatedSize size : sizes) {
            List<ArrayPicture> readings = fitting(size.width(), size.height(), 0);
            if (readings.isEmpty() && headed && size.width() == bytes[0] && size.height() == bytes[1]) {
                readings = fitting(bytes[0], bytes[1], 2);
            }
            if (!readings.isEmpty()) {
                return clearest(readings);
            } else if (size.own() || fitsInRowsOrPages(size)) {
                throw wrongLength(size);
            }
        }
        if (headed && !fitting(bytes[0], bytes[1], 2).isEmpty()) {
            return clearest(fitting(bytes[0], bytes[1], 2));
        } else if (clues.isXbm() && source.constants().keySet().stream().anyMatch(name -> name.endsWith("width"))) {
            throw sizes.isEmpty() ? new IOException("no #define gives the height") : wrongLength(sizes.get(0));
        }
        return withGuessedSize();
    }

    /** What the user should know of the choice. */
    List<String> notes(ArrayPicture chosen) {
        String read =
                "the array was read as " + chosen.width() + "x" + chosen.height() + " dots in " + chosen.order().words;
        if (sizeIsGuessed) {
            return List.of(read + "; if that is wrong, add a comment with the size above it, such as // 128x64");
        }
        return known != null ? List.of() : List.of(read + "; if that is wrong, choose another layout with --array");
    }

    private List<ArrayPicture> fitting(int width, int height, int start) throws IOException {
        var readings = new ArrayList<ArrayPicture>();
        if (Math.min(width, height) < 1 || Math.max(width, height) > ImageLimits.LONGEST_SIDE) {
            return readings;
        }
        if (words && bytes.length == (width + 15) / 16 * height) {
            ImageLimits.check(width, height, 1);
            return List.of(new ArrayPicture(wordsAsBytes(width, height), 0, BitOrder.XBM, width, height));
        }
        int frames = array.innerLists();
        for (BitOrder order : BitOrder.values()) {
            int needed = order.bytes(width, height);
            boolean fits = bytes.length == start + needed || (start == 0 && bytes.length == (long) frames * needed);
            if (fits && (known == null || order == known)) {
                readings.add(new ArrayPicture(bytes, start, order, width, height));
            }
        }
        return readings;
    }

    /** Then the size is this array's, and the layout that was asked for is wrong. */
    private boolean fitsInRowsOrPages(Clues.StatedSize size) {
        return bytes.length == BitOrder.ROWS.bytes(size.width(), size.height())
                || bytes.length == BitOrder.PAGES.bytes(size.width(), size.height());
    }

    private int[] wordsAsBytes(int width, int height) {
        int stride = (width + 7) / 8;
        int[] split = new int[stride * height];
        for (int i = 0; i < split.length; i++) {
            int column = i % stride;
            split[i] = bytes[i / stride * ((width + 15) / 16) + column / 2] >> (column % 2 * 8) & 0xFF;
        }
        return split;
    }

    private ArrayPicture clearest(List<ArrayPicture> readings) throws IOException {
        ArrayPicture chosen = choice(false).among(readings);
        if (chosen == null) {
            throw new UnknownLayoutException(
                    readings.get(0).width() + "x" + readings.get(0).height());
        }
        return chosen;
    }

    private LayoutChoice choice(boolean ofSize) {
        return new LayoutChoice(clues.namedOrder(source.code()), clues.usualOrder(), ofSize);
    }

    /** Tries every size that uses all the bytes. The padding of a row or a page then counts as part of the picture. */
    private ArrayPicture withGuessedSize() throws IOException {
        var readings = new ArrayList<ArrayPicture>();
        for (int across = 1; across <= bytes.length && bytes.length <= MOST_GUESSED && !words; across++) {
            int down = bytes.length / across;
            for (BitOrder order : BitOrder.values()) {
                int width = order.isHorizontal() ? 8 * across : across;
                int height = order.isHorizontal() ? down : 8 * down;
                boolean allowed = known == null || order == known;
                if (allowed
                        && across * down == bytes.length
                        && Math.min(width, height) >= NARROWEST_GUESS
                        && Math.max(width, height) <= LONGEST_GUESS) {
                    readings.add(new ArrayPicture(bytes, 0, order, width, height));
                }
            }
        }
        ArrayPicture chosen = choice(true).among(readings);
        if (chosen == null) {
            throw new IOException("the file does not give the size of the picture in its array of " + bytes.length
                    + " bytes. Add a comment with the width and height above the array, such as // 128x64"
                    + (known == null ? ", and name its layout with --array rows, pages or xbm" : ""));
        }
        sizeIsGuessed = true;
        return chosen;
    }

    private IOException wrongLength(Clues.StatedSize size) throws IOException {
        int width = size.width();
        int height = size.height();
        ImageLimits.check(width, height, 1);
        int inRows = words ? (width + 15) / 16 * height : BitOrder.ROWS.bytes(width, height);
        int inPages = BitOrder.PAGES.bytes(width, height);
        int needed = known == BitOrder.PAGES ? inPages : inRows;
        String need = needed + " values that " + width + "x" + height + " dots need"
                + (known == null && inPages != inRows ? " in rows (" + inPages + " in pages)" : "");
        if (bytes.length < needed) {
            return new IOException("the array is cut off after " + bytes.length + " of the " + need);
        }
        return new IOException(array.lineOf(needed) + "the array has more than the " + need
                + (bytes.length >= width * height ? "; only arrays of one bit a dot can be read" : ""));
    }
}

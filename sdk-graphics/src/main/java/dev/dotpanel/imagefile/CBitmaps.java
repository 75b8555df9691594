package dev.dotpanel.imagefile;

import dev.dotpanel.assetfile.Quoting;
import dev.dotpanel.assetfile.UnknownFormatException;
import dev.dotpanel.csource.CArray;
import dev.dotpanel.csource.CSource;
import dev.dotpanel.raster.Raster;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the picture in a C file. Further pictures of the same size are the frames of an animation. */
final class CBitmaps {
    private static final Pattern BYTES =
            Pattern.compile("\\b(char|u?int8_t|u?int16_t|short|byte|u8|uchar|prog_uchar|uint8)\\b[^*(]*\\[");
    private static final Pattern FIVE_BITS = Pattern.compile("0?[bB][01]{5}");
    private static final int USUAL_MILLIS = 100;

    private CBitmaps() {}

    static Frames read(CSource source, @Nullable BitOrder order) throws IOException {
        var arrays = new ArrayList<CArray>();
        for (CArray array : source.arrays()) {
            List<String> first = array.words(1);
            if (BYTES.matcher(array.declaration()).find() && !first.isEmpty()) {
                arrays.add(array);
            }
        }
        if (arrays.isEmpty()) {
            if (source.constants().keySet().stream().anyMatch(name -> name.endsWith("width"))) {
                throw new IOException("the file gives a width but has no array of bytes; it may be cut off");
            }
            throw new UnknownFormatException("C source with no array of bytes");
        }
        CArray main = picture(source, arrays);
        if (isCustomCharacter(main)) {
            int[] rows = main.values(0, 0x1F);
            Raster glyph = Raster.ofDots(5, rows.length, (x, y) -> (rows[y] << x & 0x10) != 0);
            return new Frames(List.of(glyph), List.of(0), leftOut(main, arrays.size() - 1));
        }
        var layout = new ArrayReader(source, main, order);
        ArrayPicture reading = layout.choose();
        int size = reading.order().bytes(reading.width(), reading.height());
        var readings = new ArrayList<ArrayPicture>();
        int others = 0;
        for (CArray array : arrays) {
            int[] bytes = array.equals(main) ? reading.bytes() : sameSize(source, array, reading);
            others += bytes.length == 0 ? 1 : 0;
            for (int start = reading.start(); start + size <= bytes.length; start += size) {
                readings.add(reading.of(bytes, start));
                ImageLimits.check(reading.width(), reading.height(), readings.size());
            }
        }
        var notes = new ArrayList<>(layout.notes(reading));
        notes.addAll(leftOut(main, others));
        int millis = readings.size() == 1 ? 0 : source.constants().getOrDefault("frame_delay", USUAL_MILLIS);
        return new Frames(
                readings.stream().map(ArrayPicture::raster).toList(),
                Collections.nCopies(readings.size(), millis),
                notes);
    }

    /** A sketch may have other arrays first, such as its pins. The picture is the first with a size, or the longest. */
    private static CArray picture(CSource source, List<CArray> arrays) {
        CArray longest = arrays.get(0);
        int most = 0;
        for (CArray array : arrays) {
            if (new Clues(source, array).sizes().stream().anyMatch(Clues.StatedSize::own) || isCustomCharacter(array)) {
                return array;
            }
            int length = array.body().length();
            // Frames of one size differ in the length of their text, and the first of them should lead.
            longest = length > 2 * most ? array : longest;
            most = array.equals(longest) ? length : most;
        }
        return longest;
    }

    /** Arduino's LiquidCrystal takes 7 or 8 rows, which people write with five binary digits each. */
    private static boolean isCustomCharacter(CArray array) {
        List<String> words = array.words(9);
        return (words.size() == 7 || words.size() == 8)
                && words.stream().allMatch(word -> FIVE_BITS.matcher(word).matches());
    }

    /** The array's bytes if it is another frame, and otherwise none. */
    private static int[] sameSize(CSource source, CArray array, ArrayPicture first) throws IOException {
        int length = first.bytes().length;
        if (array.name().contains("mask") || array.words(length + 1).size() != length) {
            return new int[0];
        }
        for (Clues.StatedSize size : new Clues(source, array).sizes()) {
            if (size.own() && (size.width() != first.width() || size.height() != first.height())) {
                return new int[0];
            }
        }
        return array.values(0, 0xFF);
    }

    private static List<String> leftOut(CArray array, int others) {
        return others == 0
                ? List.of()
                : List.of("only the array " + Quoting.of(array.name()) + " was read, and not the other " + others
                        + "; to convert another, put it in a file of its own");
    }
}

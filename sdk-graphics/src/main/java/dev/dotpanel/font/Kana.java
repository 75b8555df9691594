package dev.dotpanel.font;

import dev.dotpanel.literal.Chart;
import dev.dotpanel.literal.Picture;
import dev.dotpanel.unicode.Letters;
import org.jspecify.annotations.Nullable;

/** The standard font's kana. They are 7 dots wide, since hiragana cannot be read in 5. */
final class Kana {
    private static final int WIDTH = 7;

    private Kana() {}

    /** A voiced kana has its mark after it, because there is no room for one above. */
    static @Nullable Shape shape(int codePoint) {
        int base = Letters.base(codePoint);
        Picture kana = Chart.find(KanaCharts.DRAWN, base < 0 ? codePoint : base);
        // The form of a combining voicing mark that stands alone is two code points further on.
        Picture mark = base < 0 ? null : Chart.find(KanaCharts.DRAWN, Letters.mark(codePoint) + 2);
        if (kana == null || mark == null) {
            return Shape.of(kana, 1);
        }
        int width = WIDTH + 1 + mark.width();
        Font.Dots dots = (x, y) -> x < WIDTH ? kana.at(x, y) == '#' : x > WIDTH && mark.at(x - WIDTH - 1, y) == '#';
        return Shape.of(width + 1, 0, 0, width, kana.height(), dots);
    }
}

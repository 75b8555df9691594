package dev.dotpanel.imagefile;

import dev.dotpanel.csource.CArray;
import dev.dotpanel.csource.CSource;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What the names, constants and comments of a C file say about the size and the layout of one of its arrays. */
final class Clues {
    /** {@code own} says that it is this array's size for sure, and not that of a panel or of another picture. */
    record StatedSize(int width, int height, boolean own) {}

    private record Call(String function, int width, int height) {}

    private static final int MOST_SIZES = 24;
    private static final Pattern TIMES =
            Pattern.compile("(?<!\\d)([1-9]\\d{0,4})[ \t\u00A0]?[x×*][ \t\u00A0]?([1-9]\\d{0,4})(px)?");
    private static final Pattern SIDES = Pattern.compile("width\\W{1,9}(\\d{1,5})\\D{1,40}?height\\W{1,9}(\\d{1,5})");
    private static final Pattern CALL = Pattern.compile("(draw(?:x?bitmap|xbmp?))\\s{0,9}\\(([^;]{0,200})\\)");

    private static final Pattern LOW_BIT = Pattern.compile("\\blsb|lowest bit|least significant");
    private static final Pattern SAYS_XBM = Pattern.compile("xbm|xbitmap|x_hot");
    private static final Pattern SAYS_ROWS = Pattern.compile("horizontal|\\brows?\\b|drawbitmap");
    private static final Pattern SAYS_PAGES = Pattern.compile("vertical|\\b(pages?|columns?)\\b");
    private static final Pattern TOOL_FOR_ROWS = Pattern.compile("image2cpp|epd_bitmap|\\dpx|adafruit");
    private static final Pattern TOOL_FOR_PAGES = Pattern.compile("lcd.assistant|ks0108|glcd");

    private final Map<String, Integer> constants;
    private final CArray array;
    private final String preamble;

    Clues(CSource source, CArray array) {
        this.constants = source.constants();
        this.array = array;
        preamble = array.preamble();
    }

    /** The XBM format names its array and its size so. */
    boolean isXbm() {
        return array.name().endsWith("_bits") || array.name().equals("bits");
    }

    /** The likeliest come first. */
    List<StatedSize> sizes() {
        var sizes = new ArrayList<StatedSize>();
        String name = array.name();
        addConstants(sizes, name + "_", true);
        addConstants(sizes, name, true);
        addConstants(sizes, name.substring(0, name.lastIndexOf('_') + 1), true);
        int named = sizes.size();
        // Of the sizes in the comments and the name, the one nearest to the array is the likeliest.
        for (Pattern pattern : List.of(SIDES, TIMES)) {
            for (Matcher found = pattern.matcher(preamble); found.find() && sizes.size() < MOST_SIZES; ) {
                sizes.add(named, size(found, 1, found.group().endsWith("px")));
            }
        }
        return sizes;
    }

    /** Those that take a look through the whole file: other pairs of constants, and calls that draw the array. */
    List<StatedSize> furtherSizes(String code) {
        var sizes = new ArrayList<StatedSize>();
        Call call = call(code);
        if (call != null && call.width > 0 && call.height > 0) {
            sizes.add(new StatedSize(call.width, call.height, false));
        }
        for (String name : constants.keySet()) {
            if (sizes.size() < MOST_SIZES && (name.endsWith("width") || name.endsWith("_w"))) {
                addConstants(sizes, name.substring(0, name.lastIndexOf('w')), false);
            }
        }
        return sizes;
    }

    private void addConstants(List<StatedSize> sizes, String stem, boolean own) {
        Integer width = constants.getOrDefault(stem + "width", constants.get(stem + "w"));
        Integer height = constants.getOrDefault(stem + "height", constants.get(stem + "h"));
        if (width != null && height != null) {
            sizes.add(new StatedSize(width, height, own));
        }
    }

    private static StatedSize size(Matcher found, int group, boolean own) {
        return new StatedSize(Integer.parseInt(found.group(group)), Integer.parseInt(found.group(group + 1)), own);
    }

    /** The layout that a comment or a call names. */
    @Nullable
    BitOrder namedOrder(String code) {
        Call call = call(code);
        String words = call != null ? call.function : preamble;
        boolean pages = SAYS_PAGES.matcher(words).find();
        if (SAYS_XBM.matcher(words).find()) {
            return BitOrder.XBM;
        } else if (SAYS_ROWS.matcher(words).find() == pages) {
            return null;
        }
        return pages ? BitOrder.PAGES : LOW_BIT.matcher(words).find() ? BitOrder.XBM : BitOrder.ROWS;
    }

    /** The usual layout of the tool or the chip that the file mentions. */
    @Nullable
    BitOrder usualOrder() {
        boolean rows = TOOL_FOR_ROWS.matcher(preamble).find();
        return rows == TOOL_FOR_PAGES.matcher(preamble).find() ? null : rows ? BitOrder.ROWS : BitOrder.PAGES;
    }

    /** The first call that draws the array. Adafruit GFX takes the size after the array, and u8g2 before it. */
    private @Nullable Call call(String code) {
        for (Matcher call = CALL.matcher(code.toLowerCase(Locale.ROOT)); call.find(); ) {
            String[] arguments =
                    call.group(2).replaceAll("\\s|\\[[^\\]]*\\]", "").split(",", -1);
            int at = List.of(arguments).indexOf(array.name());
            int size = at + 2 < arguments.length ? at + 1 : at - 2;
            if (at >= 0 && size >= 0) {
                return new Call(call.group(1), array.value(arguments[size]), array.value(arguments[size + 1]));
            }
        }
        return null;
    }
}

package dev.dotpanel.assetfile;

import java.io.IOException;
import java.util.Locale;
import java.util.regex.Pattern;

/** Names the formats that people often have and that cannot be read, each with a way to convert it. */
public final class UnreadFormats {
    private static final Pattern U8G2_FONT =
            Pattern.compile("u8(g2?|x8)_font_section|u8g2_font_\\w{1,99}\\s{0,9}\\[|u8g_fntpgm_uint8_t");

    private UnreadFormats() {}

    /** Throws if the file is of one of these formats. */
    public static void refuse(AssetStream file) throws IOException {
        String advice = advice(file, file.start().toLowerCase(Locale.ROOT));
        if (!advice.isEmpty()) {
            throw new IOException(advice);
        }
    }

    private static String advice(AssetStream file, String text) {
        if (file.has(0, "RIFF") && file.has(8, "WEBP")) {
            return image("a WebP", "dwebp in.webp -o out.png");
        } else if (file.has(0, "\0\0\1\0") || file.has(0, "\0\0\2\0")) {
            return image("an ICO", "convert 'in.ico[0]' out.png (ImageMagick)");
        } else if (file.has(4, "ftypavi")) {
            return image("an AVIF", "avifdec in.avif out.png");
        } else if (file.has(4, "ftyphe") || file.has(4, "ftypmif1") || file.has(4, "ftypmsf1")) {
            return image("a HEIC", "heif-convert in.heic out.png");
        } else if (file.has(0, "II*\0") || file.has(0, "MM\0*")) {
            return image("a TIFF", "convert in.tif out.png (ImageMagick)");
        } else if (text.startsWith("/* xpm */")) {
            return image("an XPM", "convert in.xpm out.png (ImageMagick)");
        } else if (text.strip().startsWith("<") && text.contains("<svg") && !text.contains("<html")) {
            return image("an SVG", "rsvg-convert -h 64 in.svg -o out.png");
        } else if (file.has(0, "wOFF") || file.has(0, "wOF2")) {
            return "a WOFF web font cannot be read; use the font's TTF or OTF file, or make one with FontForge";
        } else if (U8G2_FONT.matcher(text).find()) {
            return "a packed u8g2 font cannot be read; use the BDF file that it was made from,"
                    + " which is in the folder tools/font/bdf of the u8g2 project";
        }
        return "";
    }

    private static String image(String format, String command) {
        return format + " image cannot be read; save it as PNG first, for example with: " + command;
    }
}

package dev.dotpanel.fontfile;

import dev.dotpanel.assetfile.Quoting;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** Turns the codes of a font's glyphs into Unicode, or into -1 where they stand for no character. */
public final class Encodings {
    static final String UNICODE = "ISO10646-1";

    /** The last characters, up to code FF, of the sets that Java or the browser lacks. */
    private static final Map<String, String> UPPER_HALVES = Map.of(
            "ISO-8859-10",
            "ĄĒĢĪĨĶ§ĻĐŠŦŽ\u00ADŪŊ°ąēģīĩķ·ļđšŧž―ūŋĀÁÂÃÄÅÆĮČÉĘËĖÍÎÏÐŅŌÓÔÕÖŨØŲÚÛÜÝÞßāáâãäåæįčéęëėíîïðņōóôõöũøųúûüýþĸ",
            "ISO-8859-14",
            "Ḃḃ£ĊċḊ§Ẁ©ẂḋỲ\u00AD®ŸḞḟĠġṀṁ¶ṖẁṗẃṠỳẄẅṡÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏŴÑÒÓÔÕÖṪØÙÚÛÜÝŶßàáâãäåæçèéêëìíîïŵñòóôõöṫøùúûüýŷÿ",
            "cp437",
            "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u00A0");

    /** The character sets of Java, or of the browser. */
    public interface Charsets {
        /** What turns bytes of the set of this name into text, or null if there is no such set. */
        @Nullable
        Function<byte[], String> decoder(String name);
    }

    private Encodings() {}

    /** From a font's properties, or else from the last two of the 14 fields of its X11 name. */
    static String registry(Map<String, String> properties) {
        String registry = properties.getOrDefault("CHARSET_REGISTRY", "");
        if (!registry.isEmpty()) {
            String encoding = properties.getOrDefault("CHARSET_ENCODING", "");
            return encoding.isEmpty() ? registry : registry + "-" + encoding;
        }
        String[] fields = properties.getOrDefault("FONT", "").split("-", -1);
        return fields.length == 15 ? fields[13] + "-" + fields[14] : UNICODE;
    }

    /**
     * By a font's CHARSET_REGISTRY and CHARSET_ENCODING, joined by a hyphen.
     *
     * @param option how the user can name an encoding, for the IllegalStateException if this one is unknown
     */
    public static IntUnaryOperator ofRegistry(String registry, Charsets charsets, String option) {
        String name = registry.toLowerCase(Locale.ROOT);
        // Fonts of symbols and cursors have codes of their own, which are kept.
        if (name.equals("iso10646-1")
                || name.matches(
                        "-*|(iso-?10646|unicode|iso646|ascii|iso-?8859-1$|sunol).*|.*(fontspecific|symbol).*")) {
            return code -> code;
        }
        if (name.startsWith("jisx0201")) {
            return Encodings::halfWidthKana;
        }
        String charset = charsetName(name);
        String upperHalf = UPPER_HALVES.get(charset);
        if (upperHalf != null) {
            int first = 0x100 - upperHalf.length();
            return code -> code > 0xFF ? -1 : code >= first ? upperHalf.charAt(code - first) : code;
        }
        Function<byte[], String> decoder = charsets.decoder(charset);
        if (decoder == null) {
            throw new IllegalStateException("The font's character set, " + Quoting.of(registry)
                    + ", is unknown. Name it"
                    + " with " + option + ": windows-1251 or KOI8-R for Cyrillic, windows-1250 for Central Europe,"
                    + " or UTF-8 to keep the font's own codes");
        }
        if (name.startsWith("jisx0212")) {
            return code ->
                    one(decoder.apply(new byte[] {(byte) 0x8F, (byte) (code >> 8 | 0x80), (byte) (code | 0x80)}));
        }
        // These sets of 94 by 94 are numbered with or without the top bit of each byte, as their makers pleased.
        int topBits = charset.equals("GB2312") || charset.startsWith("EUC-") ? 0x8080 : 0;
        IntUnaryOperator unicode = of(decoder);
        return code -> unicode.applyAsInt(code > 0xFF ? code | topBits : code);
    }

    private static String charsetName(String registry) {
        return registry.replaceFirst("^iso-?8859-(\\d+)$", "ISO-8859-$1")
                .replaceFirst("^rawin.*", "cp1251")
                .replaceFirst("^.*(?:cp|ibm-?|windows-|microsoft-|win)(\\d{3,4})(?:-0|-1)?$", "cp$1")
                .replaceFirst("^(microsoft|windows)-ansi$", "cp1252")
                .replaceFirst("^gb2312.*", "GB2312")
                .replaceFirst("^(ksc5601.1987|ksx1001).*", "EUC-KR")
                .replaceFirst("^jisx02(08|12).*", "EUC-JP")
                .replaceFirst("^big5hkscs.*", "Big5-HKSCS")
                .replaceFirst("^big5.*", "Big5")
                .replaceFirst("^gbk.*", "GBK")
                .replaceFirst("^tis620.*", "TIS-620")
                .replaceFirst("^ksc5601.1992.*", "x-Johab")
                .replaceFirst("^koi8-ru$", "KOI8-U")
                .replaceFirst("^koi8-1$", "KOI8-R")
                .replaceFirst("^(mac|apple)-roman$", "x-MacRoman");
    }

    /** JIS X 0201 is ASCII with a yen sign and an overline, and the narrow katakana in Unicode's order. */
    private static int halfWidthKana(int code) {
        if (code < 0x80) {
            return code == '\\' ? '¥' : code == '~' ? '‾' : code;
        }
        return code >= 0xA1 && code <= 0xDF ? code - 0xA1 + 0xFF61 : -1;
    }

    /** By a character set in which a code is one byte, or two above 255. */
    public static IntUnaryOperator of(Function<byte[], String> decoder) {
        return code -> {
            byte[] bytes = code > 0xFF ? new byte[] {(byte) (code >> 8), (byte) code} : new byte[] {(byte) code};
            return code > 0xFFFF ? -1 : one(decoder.apply(bytes));
        };
    }

    private static int one(String text) {
        return text.codePointCount(0, text.length()) == 1 && text.charAt(0) != 0xFFFD ? text.codePointAt(0) : -1;
    }
}

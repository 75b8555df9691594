package dev.dotpanel.asset;

import java.nio.charset.Charset;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntUnaryOperator;

/** Turns the codes of a font's glyphs into Unicode, or into -1 where they stand for no character. */
final class Encodings {
    static final String UNICODE = "ISO10646-1";

    /** From A1 on, the two parts of ISO 8859 that Java lacks and X11 has fonts in. */
    private static final Map<String, String> UPPER_HALVES = Map.of(
            "iso8859-10",
            "ĄĒĢĪĨĶ§ĻĐŠŦŽ\u00ADŪŊ°ąēģīĩķ·ļđšŧž―ūŋĀÁÂÃÄÅÆĮČÉĘËĖÍÎÏÐŅŌÓÔÕÖŨØŲÚÛÜÝÞßāáâãäåæįčéęëėíîïðņōóôõöũøųúûüýþĸ",
            "iso8859-14",
            "Ḃḃ£ĊċḊ§Ẁ©ẂḋỲ\u00AD®ŸḞḟĠġṀṁ¶ṖẁṗẃṠỳẄẅṡÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏŴÑÒÓÔÕÖṪØÙÚÛÜÝŶßàáâãäåæçèéêëìíîïŵñòóôõöṫøùúûüýŷÿ");

    private Encodings() {}

    /** By a font's CHARSET_REGISTRY and CHARSET_ENCODING, joined by a hyphen. */
    static IntUnaryOperator ofRegistry(String registry) {
        String name = registry.toLowerCase(Locale.ROOT);
        if (name.matches("-*|(iso-?10646|unicode|iso646|ascii|iso8859-1$).*|.*fontspecific.*")) {
            return code -> code;
        }
        String upperHalf = UPPER_HALVES.get(name);
        if (upperHalf != null) {
            return code -> code > 0xFF ? -1 : code > 0xA0 ? upperHalf.charAt(code - 0xA1) : code;
        }
        // These sets of 94 by 94 are numbered with or without the top bit of each byte, as their makers pleased.
        String wide = name.startsWith("gb2312")
                ? "GB2312"
                : name.matches("ksc5601.1987.*|ksx1001.*") ? "EUC-KR" : name.startsWith("jisx0208") ? "EUC-JP" : "";
        if (!wide.isEmpty()) {
            IntUnaryOperator euc = of(charset(wide, registry));
            return code -> euc.applyAsInt(code > 0xFF ? code | 0x8080 : code);
        }
        if (name.startsWith("jisx0201")) {
            // Java keeps ASCII's backslash and tilde here, but the glyphs are a yen sign and an overline.
            IntUnaryOperator kana = of(charset("JIS_X0201", registry));
            return code -> code == 0x5C ? '¥' : code == 0x7E ? '‾' : kana.applyAsInt(code);
        }
        String known = name.replaceFirst("^iso-?8859-(\\d+)$", "ISO-8859-$1")
                .replaceFirst("^.*(?:cp|ibm-?|windows-|win)(\\d{3,4})(?:-0|-1)?$", "cp$1")
                .replaceFirst("^big5hkscs.*", "Big5-HKSCS")
                .replaceFirst("^big5.*", "Big5")
                .replaceFirst("^gbk.*", "GBK")
                .replaceFirst("^tis620.*", "TIS-620")
                .replaceFirst("^jisx0212.*", "JIS_X0212-1990")
                .replaceFirst("^ksc5601.1992.*", "x-Johab")
                .replaceFirst("^koi8-ru$", "KOI8-U")
                .replaceFirst("^(mac|apple)-roman$", "x-MacRoman");
        return of(charset(known, registry));
    }

    /** By a character set in which a code is one byte, or two above 255. */
    static IntUnaryOperator of(Charset charset) {
        if (charset.name().startsWith("UTF-")) {
            return code -> code;
        }
        return code -> {
            byte[] bytes = code > 0xFF ? new byte[] {(byte) (code >> 8), (byte) code} : new byte[] {(byte) code};
            String text = new String(bytes, charset);
            boolean one = code <= 0xFFFF && text.codePointCount(0, text.length()) == 1 && text.charAt(0) != 0xFFFD;
            return one ? text.codePointAt(0) : -1;
        };
    }

    private static Charset charset(String name, String registry) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException e) {
            throw new IllegalStateException(
                    "The font's character set, " + AssetBytes.quoted(registry)
                            + ", is unknown; name its encoding, such as ISO-8859-1",
                    e);
        }
    }
}

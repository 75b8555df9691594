package dev.dotpanel.spelling;

import dev.dotpanel.unicode.Letters;

/**
 * Writes words in Latin letters: Cyrillic much as BGN/PCGN does, Greek as ELOT 743, kana as Hepburn, Korean syllable by
 * syllable as the Revised Romanization, and Hebrew and Arabic letter by letter. In the tables each character is followed
 * by its Latin letters.
 */
final class Transliteration {
    private static final String LETTERS =
            "аaбbвvгgдdеeёyoжzhзzиiйyкkлlмmнnоoпpрrсsтtуuфfхkhцtsчchшshщshchъ'ыyь'эeюyuяya"
                    + "єyeіiїyiґgўwђdjјjљljњnjћcџdzѓgjќkjѕdzәaғghқqңngөoұuүuһh"
                    + "αaβvγgδdεeζzηiθthιiκkλlμmνnξxοoπpρrςsσsτtυyφfχchψpsωo"
                    + "\u05D0a\u05D1b\u05D2g\u05D3d\u05D4h\u05D5v\u05D6z\u05D7ch\u05D8t\u05D9y\u05DAkh\u05DBk\u05DCl\u05DDm"
                    + "\u05DEm\u05DFn\u05E0n\u05E1s\u05E2'\u05E3f\u05E4p\u05E5ts\u05E6ts\u05E7k\u05E8r\u05E9sh\u05EAt"
                    + "\u0621'\u0622a\u0623a\u0624'\u0625i\u0626'\u0627a\u0628b\u0629a\u062At\u062Bth\u062Cj\u062Dh\u062Ekh"
                    + "\u062Fd\u0630dh\u0631r\u0632z\u0633s\u0634sh\u0635s\u0636d\u0637t\u0638z\u0639'\u063Agh\u0640-\u0641f"
                    + "\u0642q\u0643k\u0644l\u0645m\u0646n\u0647h\u0648w\u0649a\u064Ay\u067Ep\u0686ch\u0698zh\u06A9k\u06AFg\u06CCy"
                    + "ßssæaeÆAeœoeŒOeþthÞThĳijĲIJ№No™TM";

    /** Where there is no room for two letters, and the first of them would mislead: ISO 9 without its accents. */
    private static final String NARROW = "ёeйjхhцcюuяaєeїiχh\u05D7h\u05E5c\u05E6c";

    private static final String KANA = "アaイiウuエeオoカkaキkiクkuケkeコkoサsaシshiスsuセseソsoタtaチchiツtsuテteトto"
            + "ナnaニniヌnuネneノnoハhaヒhiフfuヘheホhoマmaミmiムmuメmeモmoヤyaユyuヨyoラraリriルruレreロroワwaヲoンnー-"
            + "ァaィiゥuェeォoャyaュyuョyoッtヰiヱeヮwaヵkaヶke";

    // The parts of a Korean syllable, three characters each.
    private static final String INITIALS = "g  kk n  d  tt r  m  b  pp s  ss    j  jj ch k  t  p  h  ";
    private static final String VOWELS = "a  ae ya yaeeo e  yeoye o  wa waeoe yo u  wo we wi yu eu ui i  ";
    private static final String FINALS =
            "   k  k  k  n  n  n  t  l  k  m  l  l  l  p  l  m  p  p  t  t  ng t  t  k  t  p  t  ";

    private Transliteration() {}

    /** Whether a Latin letter or a sign has a usual spelling in two letters, as ß has. */
    static boolean hasLongForm(int codePoint) {
        return codePoint > '~' && LETTERS.indexOf(codePoint) >= 0;
    }

    /** Part of a text in ASCII. Narrow means one letter for each, which kana and Korean cannot keep to. */
    static String of(int[] text, int start, int end, boolean narrow) {
        var latin = new StringBuilder();
        for (int i = start; i < end; i++) {
            Alphabet alphabet = Alphabet.of(text[i]);
            if (alphabet == Alphabet.KANA) {
                kana(latin, Letters.katakana(text[i]), i > start ? Letters.katakana(text[i - 1]) : ' ');
            } else if (alphabet == Alphabet.HANGUL) {
                int syllable = text[i] - '가';
                latin.append(part(INITIALS, syllable / (21 * 28)));
                latin.append(part(VOWELS, syllable / 28 % 21)).append(part(FINALS, syllable % 28));
            } else {
                latin.append(letter(text, start, end, i, narrow));
            }
        }
        return latin.toString();
    }

    private static String letter(int[] text, int start, int end, int i, boolean narrow) {
        int letter = small(text[i]);
        int before = i > start ? small(text[i - 1]) : ' ';
        int after = i + 1 < end ? small(text[i + 1]) : ' ';
        String latin = lookUp(LETTERS, letter);
        if (letter == 'υ' && (before == 'ο' || before == 'α' || before == 'ε')) {
            latin = before == 'ο' ? "u" : "θκξπσςτφχψ ".indexOf(after) >= 0 ? "f" : "v";
        } else if (letter == 'γ' && "γξχ".indexOf(after) >= 0) {
            latin = "n";
        } else if (letter == 'ъ' && "еёюя ".indexOf(after) < 0) {
            latin = "a"; // Only Bulgarian has it here, as a vowel.
        } else if ((letter == 'г' || letter == 'и') && isUkrainian(text, start, end)) {
            latin = letter == 'г' ? "h" : "y";
        } else if (narrow) {
            latin = letter > '~' && NARROW.indexOf(letter) >= 0 ? lookUp(NARROW, letter) : latin.substring(0, 1);
        }
        boolean amongCapitals = (i > 0 && isCapital(text[i - 1])) || (i + 1 < text.length && isCapital(text[i + 1]));
        return isCapital(text[i]) ? capitalize(latin, amongCapitals ? latin.length() : 1) : latin;
    }

    private static int small(int letter) {
        return Alphabet.small(Alphabet.of(letter) == Alphabet.GREEK ? Alphabet.unaccented(letter) : letter);
    }

    private static boolean isCapital(int c) {
        int letter = Alphabet.unaccented(c);
        return (c >= 'A' && c <= 'Z') || "ÆŒÞ".indexOf(c) >= 0 || Alphabet.small(letter) != letter;
    }

    private static String capitalize(String latin, int count) {
        char[] letters = latin.toCharArray();
        for (int i = 0; i < count; i++) {
            letters[i] = letters[i] >= 'a' ? (char) (letters[i] - 'a' + 'A') : letters[i];
        }
        return new String(letters);
    }

    private static boolean isUkrainian(int[] text, int start, int end) {
        for (int i = start; i < end; i++) {
            if ("іїєґ".indexOf(small(text[i])) >= 0) {
                return true;
            }
        }
        return false;
    }

    /** A voicing mark and a small kana change the syllable before them, and a small tsu doubles the next consonant. */
    private static void kana(StringBuilder latin, int kana, int before) {
        int last = latin.length() - 1;
        if (kana == 'ﾞ' || kana == 'ﾟ') {
            voice(latin, lookUp(KANA, before), kana == 'ﾟ');
            return;
        }
        String syllable = lookUp(KANA, kana);
        if (before == 'ッ') {
            latin.setCharAt(last, syllable.charAt(0) == 'c' ? 't' : syllable.charAt(0));
        } else if ("ァィゥェォャュョ".indexOf(kana) >= 0 && last > 0 && "アイウエオンーァィゥェォ".indexOf(before) < 0) {
            boolean soft = latin.charAt(last - 1) == 'j' || before == 'シ' || before == 'チ';
            syllable = soft ? syllable.substring(syllable.length() - 1) : syllable;
            latin.setLength(last);
        }
        latin.append(syllable);
    }

    private static void voice(StringBuilder latin, String syllable, boolean semi) {
        int consonant = "kstchfu".indexOf(syllable.charAt(0));
        if (consonant >= 0) {
            int start = latin.length() - syllable.length();
            char voiced = semi
                    ? 'p'
                    : syllable.equals("shi") ? 'j' : syllable.equals("tsu") ? 'z' : "gzdjbbv".charAt(consonant);
            latin.setLength(start);
            if (start > 0 && latin.charAt(start - 1) == syllable.charAt(0) && syllable.length() > 1) {
                latin.setCharAt(start - 1, voiced);
            }
            latin.append(voiced).append(syllable.charAt(syllable.length() - 1));
        }
    }

    private static String part(String parts, int index) {
        return parts.substring(3 * index, 3 * index + 3).trim();
    }

    private static String lookUp(String table, int codePoint) {
        if (codePoint <= '~') {
            return String.valueOf((char) codePoint);
        }
        int start = table.indexOf(codePoint) + 1;
        if (start == 0) {
            return Letters.nearest(codePoint) < 0 ? "?" : lookUp(table, Letters.nearest(codePoint));
        }
        int end = start;
        while (end < table.length() && table.charAt(end) <= '~') {
            end++;
        }
        return table.substring(start, end);
    }
}

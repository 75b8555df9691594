package dev.dotpanel.unicode;

import java.util.function.IntConsumer;

/**
 * How letters relate to each other. The tables stand in for {@code java.text.Normalizer}, whose data is too large for
 * a sketch in the browser. Following {@link #lookalike} or {@link #nearest} again and again always ends.
 */
public final class Letters {
    /** A combining mark, then pairs of a letter and that letter with the mark: Unicode's canonical compositions. */
    private static final String[] COMPOSED = {
        "\u0300AÀEÈIÌOÒUÙaàeèiìoòuùÜǛüǜNǸnǹЕЀИЍеѐиѝĒḔēḕŌṐōṑWẀwẁÂẦâầĂẰăằÊỀêềÔỒôồƠỜơờƯỪưừYỲyỳ",
        "\u0301AÁEÉIÍOÓUÚYÝaáeéiíoóuúyýCĆcćLĹlĺNŃnńRŔrŕSŚsśZŹzźÜǗüǘGǴgǵÅǺåǻÆǼæǽØǾøǿΑΆΕΈΗΉΙΊΟΌΥΎΩΏϊΐαάεέηήιί"
                + "ϋΰοόυύωώГЃКЌгѓкќÇḈçḉĒḖēḗÏḮïḯKḰkḱMḾmḿÕṌõṍŌṒōṓPṔpṕŨṸũṹWẂwẃÂẤâấĂẮăắÊẾêếÔỐôốƠỚơớƯỨưứ",
        "\u0302AÂEÊIÎOÔUÛaâeêiîoôuûCĈcĉGĜgĝHĤhĥJĴjĵSŜsŝWŴwŵYŶyŷZẐzẑẠẬạậẸỆẹệỌỘọộ",
        "\u0303AÃNÑOÕaãnñoõIĨiĩUŨuũVṼvṽÂẪâẫĂẴăẵEẼeẽÊỄêễÔỖôỗƠỠơỡƯỮưữYỸyỹ",
        "\u0304AĀaāEĒeēIĪiīOŌoōUŪuūÜǕüǖÄǞäǟȦǠȧǡÆǢæǣǪǬǫǭÖȪöȫÕȬõȭȮȰȯȱYȲyȳИӢиӣУӮуӯGḠgḡḶḸḷḹṚṜṛṝ",
        "\u0306AĂaăEĔeĕGĞgğIĬiĭOŎoŏUŬuŭУЎИЙийуўЖӁжӂАӐаӑЕӖеӗȨḜȩḝẠẶạặ",
        "\u0307CĊcċEĖeėGĠgġIİZŻzżAȦaȧOȮoȯBḂbḃDḊdḋFḞfḟHḢhḣMṀmṁNṄnṅPṖpṗRṘrṙSṠsṡŚṤśṥŠṦšṧṢṨṣṩTṪtṫWẆwẇXẊxẋYẎyẏſẛ",
        "\u0308AÄEËIÏOÖUÜaäeëiïoöuüyÿYŸΙΪΥΫιϊυϋЕЁІЇеёіїАӒаӓӘӚәӛЖӜжӝЗӞзӟИӤиӥОӦоӧӨӪөӫЭӬэӭУӰуӱЧӴчӵЫӸыӹHḦhḧÕṎõṏ"
                + "ŪṺūṻWẄwẅXẌxẍtẗ",
        "\u0309AẢaảÂẨâẩĂẲăẳEẺeẻÊỂêểIỈiỉOỎoỏÔỔôổƠỞơởUỦuủƯỬưửYỶyỷ",
        "\u030AAÅaåUŮuůwẘyẙ",
        "\u030BOŐoőUŰuűУӲуӳ",
        "\u030CCČcčDĎdďEĚeěLĽlľNŇnňRŘrřSŠsšTŤtťZŽzžAǍaǎIǏiǐOǑoǒUǓuǔÜǙüǚGǦgǧKǨkǩƷǮʒǯjǰHȞhȟ",
        "\u030FAȀaȁEȄeȅIȈiȉOȌoȍRȐrȑUȔuȕѴѶѵѷ",
        "\u0311AȂaȃEȆeȇIȊiȋOȎoȏRȒrȓUȖuȗ",
        "\u031BOƠoơUƯuư",
        "\u0323BḄbḅDḌdḍHḤhḥKḲkḳLḶlḷMṂmṃNṆnṇRṚrṛSṢsṣTṬtṭVṾvṿWẈwẉZẒzẓAẠaạEẸeẹIỊiịOỌoọƠỢơợUỤuụƯỰưựYỴyỵ",
        "\u0324UṲuṳ",
        "\u0325AḀaḁ",
        "\u0326SȘsșTȚtț",
        "\u0327CÇcçGĢgģKĶkķLĻlļNŅnņRŖrŗSŞsşTŢtţEȨeȩDḐdḑHḨhḩ",
        "\u0328AĄaąEĘeęIĮiįUŲuųOǪoǫ",
        "\u032DDḒdḓEḘeḙLḼlḽNṊnṋTṰtṱUṶuṷ",
        "\u032EHḪhḫ",
        "\u0330EḚeḛIḬiḭUṴuṵ",
        "\u0331BḆbḇDḎdḏKḴkḵLḺlḻNṈnṉRṞrṟTṮtṯZẔzẕhẖ",
        "\u3099かがきぎくぐけげこごさざしじすずせぜそぞただちぢつづてでとどはばひびふぶへべほぼうゔゝゞカガキギ" + "クグケゲコゴサザシジスズセゼソゾタダチヂツヅテデトドハバヒビフブヘベホボウヴワヷヰヸヱヹヲヺヽヾ",
        "\u309Aはぱひぴふぷへぺほぽハパヒピフプヘペホポ",
    };

    /** Pairs of a character and another of the same shape at these sizes. */
    private static final String LOOKALIKES = "АAВBЕEКKМMНHОOРPСCТTХXЅSІIЈJаaеeоoрpсcуyхxѕsіiјjЁËёëЇÏїïЀÈѐèћħ"
            + "ΑAΒBΕEΖZΗHΙIΚKΜMΝNΟOΡPΤTΥYΧXοoόóκкΓГΠПΦФΪÏΫŸĐÐӘƏәə"
            + "µμ\u2126Ω\u212AK\u212BÅ∑Σ∆Δ˚°∙·⋅·\u0387·\u037E;✔✓✘✗✕×❤♥►▶◄◀▸▶◂◀⬆↑⬇↓⬅←➡→↲↵⏎↵"
            + "‘'’'‚,′'ʼ'″\"‐-‑-‒-–-—-―-−-⁄/∕/‹<›>"
            + "\t \u00A0 \u2002 \u2003 \u2007 \u2009 \u200A \u202F \u3000 ";

    /** Pairs of a character and a plainer one that a reader would accept in its place. */
    private static final String PLAINER = "ÆAæaÐDðdđdØOøoÞPþpßsĦHħhıiĲJĳjĸkĿLŀlŁLłlŉnŊNŋnŒOœoŦTŧtſsƒfəeƏE"
            + "БBГGДDЖZЗZИIЛLПPУUФFЦCЧCШSЩSЪ'ЫYЬ'ЭEЮUЯAЄEҐГЂDЋCЉЛЊNЏD"
            + "бБвВгГдДжЖзЗиИкКлЛмМнНпПтТфФцЦчЧшШщЩъЪыЫьЬэЭюЮяЯєЄґгђЂљЉњЊџЏ"
            + "ΔDΘOΛLΞXΣSΨYΩOαaβbγyδdεeζzηnθΘιiλlμuνvξxπpρpςsσsτtυuφΦχxψΨωw"
            + "¡!¢c£L¤*¥Y¦|§S©c®R«<»>¬-¯-¨\"´'¸,°o±+¹1²2³3⁴4⁻-₂2₃3¶P·.ªaºo¿?×x÷/\\/~-€E₽P₹R….•·“\"”\"„\"†+‰%№N℃C℉F"
            + "←<→>↑^↓v↔-↕|↖↑↗↑↘↓↙↓↵←▲↑▼↓◀←▶→✓v✗x●*○o■█□o◆*♥*★*☀*≠#≤<≥>≈~√v"
            + "█#▁_▂_▃_▄_▅█▆█▇█▀-░:▒#─-│|┌+┐+└+┘+├+┤+┬+┴+┼+"
            + "{(})|!。.、,「\"」\"・·｡.､,｢\"｣\"･·〜~\u060C,\u061B;\u061F?\u05BE-\u05F3'\u05F4\"₪S₴H₺L₩W₫d"
            + "ҒГғгҚКқкҢНңнҰYұуҮYүуӨОөоҺHһh⚠!☾)⚑F";

    /** What the half-width katakana stand for, in their order. */
    private static final String HALF_WIDTH_KANA = "ヲァィゥェォャュョッーアイウエオカキクケコサシスセソタチツテト" + "ナニヌネノハヒフヘホマミムメモヤユヨラリルレロワン";

    private static final String ARABIC_DIGITS = "\u0660\u0669\u06F0\u06F9";
    private static final int FULL_WIDTH = 0xFF01 - '!';
    private static final int HIRAGANA_TO_KATAKANA = 'ア' - 'あ';
    private static final int HORN = 0x31B;
    private static final int DOT_BELOW = 0x323;
    private static final char JOINER = 0x200D;

    private Letters() {}

    /** The one character that is a letter with a combining mark, or -1. */
    public static int compose(int base, int mark) {
        int composed = -1;
        for (String row : COMPOSED) {
            composed = row.charAt(0) == mark ? partner(row, 1, base) : composed;
        }
        // Unicode puts a horn or a dot below first, but Vietnamese is also typed with these after the mark above.
        if (composed < 0 && (mark == HORN || mark == DOT_BELOW) && Marks.side(mark(base)) < 0) {
            return compose(compose(base(base), mark), mark(base));
        }
        return composed;
    }

    /** The letter under a composed character's last mark, or -1. */
    public static int base(int codePoint) {
        return decomposed(codePoint, false);
    }

    /** A composed character's last mark, or -1. */
    public static int mark(int codePoint) {
        return decomposed(codePoint, true);
    }

    /** Whether a character joins the one before it and takes no room: a combining mark, or an invisible control. */
    public static boolean isMark(int codePoint) {
        return Marks.isMark(codePoint);
    }

    /** Where the character that starts at an index ends, with all its marks. A flag or an emoji sequence is one. */
    public static int endOfCharacter(CharSequence text, int start) {
        int first = Character.codePointAt(text, start);
        int end = start + Character.charCount(first);
        while (end < text.length()) {
            int next = Character.codePointAt(text, end);
            boolean flag = end == start + 2 && Emoji.isFlagLetter(first) && Emoji.isFlagLetter(next);
            boolean joined = Emoji.isPicture(first) && text.charAt(end - 1) == JOINER && Emoji.isPicture(next);
            if (!Marks.isMark(next) && !flag && !joined) {
                break;
            }
            end += Character.charCount(next);
        }
        return end;
    }

    /** A commoner character of the same shape, such as Latin A for Cyrillic А, or -1. */
    public static int lookalike(int codePoint) {
        if (codePoint >= '!' + FULL_WIDTH && codePoint <= '~' + FULL_WIDTH) {
            return codePoint - FULL_WIDTH;
        }
        return partner(LOOKALIKES, 0, codePoint);
    }

    /** A rarer character of the same shape that a ROM may have, such as Greek Γ for Cyrillic Г, or -1. */
    public static int reverseLookalike(int codePoint) {
        return partner("ГΓПΠФΦкκμµΩ\u2126", 0, codePoint);
    }

    /** The full-width katakana for a hiragana or a half-width one. Any other character is returned as it is. */
    public static int katakana(int codePoint) {
        if (codePoint >= 'ｦ' && codePoint <= 'ﾝ') {
            return HALF_WIDTH_KANA.charAt(codePoint - 'ｦ');
        }
        return codePoint >= 'ぁ' && codePoint <= 'ゖ' ? codePoint + HIRAGANA_TO_KATAKANA : codePoint;
    }

    /** A character one step plainer, such as z for ż or Z for Ж, or -1. */
    public static int nearest(int codePoint) {
        if (codePoint >= 'ぁ' && codePoint <= 'ゖ') {
            return katakana(codePoint);
        }
        if (Marks.within(ARABIC_DIGITS, codePoint)) {
            return '0' + (codePoint & 0xF);
        }
        int plainer = partner(PLAINER, 0, codePoint);
        if (plainer < 0) {
            plainer = base(codePoint);
        }
        return plainer < 0 ? lookalike(codePoint) : plainer;
    }

    /** Gives each character whose glyph a font may draw for this one, or as a part of it. They have relatives too. */
    public static void forEachRelative(int codePoint, IntConsumer action) {
        int mark = mark(codePoint);
        int spacing = codePoint == Marks.VOICED || codePoint == Marks.SEMI_VOICED ? codePoint + 2 : -1;
        int[] relatives = {
            lookalike(codePoint),
            nearest(codePoint),
            base(codePoint),
            mark,
            spacing,
            Emoji.nearest(codePoint),
            ReadingOrder.mirrored(codePoint)
        };
        for (int relative : relatives) {
            if (relative >= 0 && relative != codePoint) {
                action.accept(relative);
            }
        }
        Arabic.forEachForm(codePoint, action);
    }

    static int partner(String pairs, int start, int codePoint) {
        for (int i = start; i < pairs.length(); i += 2) {
            if (pairs.charAt(i) == codePoint) {
                return pairs.charAt(i + 1);
            }
        }
        return -1;
    }

    private static int decomposed(int codePoint, boolean wantMark) {
        for (int r = 0; r < COMPOSED.length && codePoint >= 'À' && codePoint <= 'ヾ'; r++) {
            for (int i = 2; i < COMPOSED[r].length(); i += 2) {
                if (COMPOSED[r].charAt(i) == codePoint) {
                    return COMPOSED[r].charAt(wantMark ? 0 : i - 1);
                }
            }
        }
        return -1;
    }
}

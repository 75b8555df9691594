package dev.dotpanel.unicode;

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

    /** First and last of each range of combining marks and of characters that take no room, in order. */
    private static final int[] MARKS = {
        0x00AD, 0x00AD, 0x0300, 0x036F, 0x0483, 0x0489, 0x0591, 0x05BD, 0x05BF, 0x05BF, 0x05C1, 0x05C2, 0x05C4, 0x05C5,
        0x05C7, 0x05C7, 0x0610, 0x061A, 0x064B, 0x065F, 0x0670, 0x0670, 0x0E31, 0x0E31, 0x0E34, 0x0E3A, 0x0E47, 0x0E4E,
        0x1AB0, 0x1AFF, 0x1DC0, 0x1DFF, 0x200B, 0x200F, 0x202A, 0x202E, 0x2060, 0x206F, 0x20D0, 0x20FF, 0x3099, 0x309A,
        0xFE00, 0xFE0F, 0xFE20, 0xFE2F, 0xFEFF, 0xFEFF, 0x1F3FB, 0x1F3FF, 0xE0000, 0xE01EF
    };

    /** Pairs of a character and another of the same shape at these sizes. */
    private static final String LOOKALIKES = "АAВBЕEКKМMНHОOРPСCТTХXЅSІIЈJаaеeоoрpсcуyхxѕsіiјjЁËёëЇÏїïЀÈѐèћħ"
            + "ΑAΒBΕEΖZΗHΙIΚKΜMΝNΟOΡPΤTΥYΧXοoόóκкΓГΠПΦФΪÏΫŸĐÐ"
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
            + "█#▁_▂_▃_▄_▅█▆█▇█▀-░:▒#─-│|┌+┐+└+┘+├+┤+┬+┴+┼+";

    private static final int FULL_WIDTH = 0xFF01 - '!';
    private static final int HIRAGANA_TO_KATAKANA = 'ア' - 'あ';

    private Letters() {}

    /** The one character that is a letter with a combining mark, or -1. */
    public static int compose(int base, int mark) {
        for (String row : COMPOSED) {
            if (row.charAt(0) == mark) {
                return partner(row, 1, base);
            }
        }
        return -1;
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
        for (int i = 0; i < MARKS.length && codePoint >= MARKS[i]; i += 2) {
            if (codePoint <= MARKS[i + 1]) {
                return true;
            }
        }
        return false;
    }

    /** Where the character that starts at an index ends, with all its marks. */
    public static int endOfCharacter(CharSequence text, int start) {
        int end = start + Character.charCount(Character.codePointAt(text, start));
        while (end < text.length() && isMark(Character.codePointAt(text, end))) {
            end += Character.charCount(Character.codePointAt(text, end));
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

    /** A character one step plainer, such as z for ż or Z for Ж, or -1. */
    public static int nearest(int codePoint) {
        if (codePoint >= 'ぁ' && codePoint <= 'ゖ') {
            return codePoint + HIRAGANA_TO_KATAKANA;
        }
        int plainer = partner(PLAINER, 0, codePoint);
        if (plainer < 0) {
            plainer = base(codePoint);
        }
        return plainer < 0 ? lookalike(codePoint) : plainer;
    }

    private static int partner(String pairs, int start, int codePoint) {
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

package dev.dotpanel.spelling;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dotpanel.canvas.Glyph;
import dev.dotpanel.canvas.TextScreen;
import dev.dotpanel.catalog.CharacterModule;
import dev.dotpanel.catalog.Cursor;
import dev.dotpanel.catalog.Modules;
import dev.dotpanel.catalog.Rom;
import dev.dotpanel.catalog.RomTable;
import dev.dotpanel.display.Substitution;
import dev.dotpanel.display.TextDisplay;
import dev.dotpanel.emulator.CharacterEmulator;
import dev.dotpanel.emulator.Emulator;
import dev.dotpanel.font.Align;
import dev.dotpanel.render.CellText;
import dev.dotpanel.testing.PanelAssert;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class SpellerTest {
    private static final String SONG = "Группа крови на рукаве, мой порядковый номер   ";

    private CharacterEmulator emulator;
    private TextDisplay lcd;

    SpellerTest() {
        open(Rom.A00.table());
    }

    private void open(RomTable rom) {
        emulator = Emulator.of(Modules.HD44780_20X4.withRomTable(rom));
        lcd = TextDisplay.open(emulator);
    }

    /** Draws a frame whose last row takes so many slots. */
    private void drawWithSlotsTaken(int count, Consumer<TextScreen> drawing) {
        lcd.draw(screen -> {
            drawing.accept(screen);
            for (int i = 0; i < count; i++) {
                screen.glyph(Glyph.ofRows(i + 1), i, 3);
            }
        });
    }

    private String row(int row) {
        return new CellText(emulator).rows().get(row).stripTrailing();
    }

    private List<String> dots(int row) {
        return emulator.glass().rows().subList(8 * row, 8 * row + 8);
    }

    private static String window(String text, int step, int width) {
        return (text + text).substring(step % text.length(), step % text.length() + width);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Юрий Шевчук          | Yuriy Shevchuk
            ЩИ и Щи              | SHCHI i Shchi
            объём, день          | ob'yom, den'
            Привіт, їжаче        | Pryvit, yizhache
            България             | Balgariya
            Ευχαριστώ, ψυχή      | Efcharisto, psychi
            μουσική αύριο        | mousiki avrio
            5 μA 3 μΩ            | 5 µA 3 µO
            감사 한국            | gamsa hanguk
            Æble ÆBLE Straße     | Aeble AEBLE Strasse
            Żółć                 | Zolc
            мотор                | MOTOP
            с шумом              | s shumom
            Жжёный шашлык жёстче | Zzenyj saslyk zestce
            Щ и ещё одна щука 25 | S i ese odna suka 25
            """)
    void withNoSlotFreeWordsAreCapitalsOrLatin(String text, String shown) {
        open(RomTable.ASCII.with(0xE4, "µ"));
        drawWithSlotsTaken(8, screen -> screen.text(text, 0, 0));

        assertThat(row(0)).isEqualTo(shown);
    }

    @ParameterizedTest
    @CsvSource({"きょうは, kyouha", "ガッチャン, gatchan", "ベッド, beddo", "ジュース, ju-su", "ニュー, nyu-", "ﾊﾟﾝ, pan", "ファン, fan"})
    void kanaBecomeHepburn(String text, String shown) {
        open(Rom.A02.table());
        drawWithSlotsTaken(8, screen -> screen.text(text, 0, 0));

        assertThat(row(0)).isEqualTo(shown);
    }

    @Test
    void hebrewRunsFromTheRightAndItsLatinFormFromTheLeft() {
        lcd.show("שלום");
        assertThat(row(0)).isEqualTo("\u05DD\u05D5\u05DC\u05E9");
        assertThat(lcd.substitutions()).isEmpty();

        drawWithSlotsTaken(8, screen -> screen.text("חדר 21.5 מעל!", 0, 1));
        assertThat(row(1)).isEqualTo("chdr 21.5 m'l!");
    }

    @Test
    void aWordGrowsIntoBlanksAndLeavesOtherColumnsAlone() {
        drawWithSlotsTaken(8, screen -> {
            screen.text("Шум", 0, 0);
            screen.text("25 dB", 20, 0, Align.RIGHT);
            screen.text("1", 0, 1);
            screen.text("Щука", 20, 1, Align.RIGHT);
            screen.text("Щи", 0, 2);
            screen.glyph(Glyph.ofRows(1), 3, 2);
            screen.text("Жар 7", 5, 2);
            screen.cursor(Cursor.BLINK, 9, 2);
        });

        assertThat(List.of(row(0), row(1), row(2)))
                .containsExactly("Shum           25 dB", "1            Shchuka", "Si ¤ Zhar 7");
        assertThat(emulator.controller(0).addressCounter()).isEqualTo(0x14 + 10);
    }

    @Test
    void greekCapitalsInTheRomServeCyrillic() {
        open(Rom.A02.table());
        lcd.show("Γ Г");
        assertThat(emulator.codes().get(0)).startsWith("92 20 92");

        lcd.show("ббввжжззииккллмм", "год");
        assertThat(emulator.codes().get(1)).startsWith("92 4F 81");
        assertThat(lcd.substitutions()).extracting(Substitution::wanted).containsExactly("г", "о", "д");
    }

    @Test
    void aRowTakesCapitalsThroughoutIfItCan() {
        open(Rom.A02.table());
        drawWithSlotsTaken(8, screen -> screen.text("сор из избы", 0, 0));

        PanelAssert.assertThat(emulator).containsText("СОР ИЗ ИЗБЫ");
    }

    @Test
    void theCyrillicRomNeedsNoSlotForRussian() {
        open(Rom.CYRILLIC.table());
        drawWithSlotsTaken(
                8, screen -> screen.text("абвгдеёжзийклмнопрст\nуфхцчшщъыьэюяБГДЁЖЗИ\nЙЛПУФЦЧШЩЪЫЬЭЮЯ", 0, 0));

        assertThat(lcd.substitutions()).isEmpty();
    }

    @Test
    void lettersComeBeforeQuotesWhichStayAPair() {
        lcd.show("“Şarkı”");
        lcd.show("“Şarkı” “Güneş”", "İçim Çağlar");

        assertThat(List.of(row(0), row(1))).containsExactly("\"Şarkı\" \"Güneş\"", "İçim Çağlar");
    }

    @ParameterizedTest
    @EnumSource
    void stillTextKeepsItsDotsWhileAMarqueeAndABarMove(Rom rom) {
        for (String still : List.of("Мумий Тролль", "Żółć “gęś”", "Ελλάδα")) {
            open(rom.table());
            var pictures = new HashSet<List<String>>();
            for (int frame = 0; frame < 60; frame++) {
                int now = frame;
                lcd.draw(screen -> {
                    screen.text(window(SONG, now / 2, 14), 0, 0);
                    screen.text("0:" + (10 + now / 3), 16, 0);
                    screen.text(still, 0, 1);
                    screen.glyph(Glyph.ofRows(now % 5).orElse('|'), now % 20, 2);
                });
                pictures.add(dots(1));
                assertThat(row(0)).endsWith("0:" + (10 + now / 3));
            }
            assertThat(pictures).as(still).hasSize(1);
        }
    }

    @Test
    void aMarqueeSettlesOnOneForm() {
        var rows = new ArrayList<String>();
        for (int step = 0; step < 2 * SONG.length(); step++) {
            String text = window(SONG, step, 20);
            drawWithSlotsTaken(3, screen -> screen.text(text, 0, 0));
            rows.add(row(0));
        }

        assertThat(rows.subList(SONG.length(), rows.size()))
                .allMatch(row -> row.matches("[A-Za-z, ]+"))
                .contains("Gruppa krovi na ruka", "moy poryadkovyy nome");
    }

    @Test
    void textGetsItsLettersBackWhenTheScreenEmpties() {
        lcd.show("ąćęłńóśźąćęłńóśź", "Шум");
        assertThat(row(1)).isEqualTo("ШYM");

        lcd.show("", "Шум");
        assertThat(lcd.substitutions()).isEmpty();
    }

    @Test
    void aGlyphWithNoStandInTakesASlotFromStillText() {
        lcd.show("ąćęłńóśź");
        drawWithSlotsTaken(1, screen -> screen.text("ąćęłńóśź", 0, 0));

        assertThat(List.of(row(0), row(3))).containsExactly("ąćęłńóśz", "¤");
    }

    @Test
    void anEmojiSequenceOrAFlagIsOneCellWithANearGlyph() {
        lcd.show("👨‍👩‍👧🇩🇪🇫🇷❤️👍🏽1️⃣🎶🏳️‍🌈🦉|");

        assertThat(row(0)).isEqualTo("☺⚑⚑♥👍1♪⚑?|");
    }

    @Test
    void aCharacterCanBeGivenAGlyph() {
        lcd.show("ก7");
        lcd.defineGlyph('ก', Glyph.ofRows(14, 17).orElse('k'));
        lcd.defineGlyph('7', Glyph.ofRows(31, 1));
        lcd.show("ก7");
        assertThat(dots(0).subList(0, 2)).map(row -> row.substring(0, 10)).containsExactly(".###.#####", "#...#....#");

        drawWithSlotsTaken(8, screen -> screen.text("ก7", 0, 0));
        assertThat(row(0)).isEqualTo("k7");
    }

    @Test
    void aRomOfYourOwnIsUsed() {
        open(RomTable.ASCII.with(0xA0, "\u05DC\u05DD").with(0xB9, "\u05E9\u05D5"));
        lcd.show("שלום");

        assertThat(emulator.codes().get(0)).startsWith("A1 BA A0 B9 20");
    }

    @ParameterizedTest
    @CsvSource({"HD44780-20x4", "HD44780-16x2:A02", "L4044:CYRILLIC", "HD44780-8x1:5x10"})
    void anyTextKeepsToTheSlotsAndLosesNoDigit(String name) {
        var module = (CharacterModule) Modules.named(name);
        var speller = new Speller(module);
        var random = new Random(1);
        String[] pieces = "Щука|жё|ъ|Ψυχή|μ|שלום|צ|سلام|.|!|한글|ガッ|ッ|ﾞ|ょ|ß|Æ|ż|ế|“|”|😀|漢|'| | |  |   |7|\u200F|ѣ"
                .split("\\|", -1);
        for (int frame = 0; frame < 400; frame++) {
            TextScreen screen = TextScreen.create(module.columns(), module.rows());
            for (int row = 0; row < module.rows(); row++) {
                var text = new StringBuilder();
                random.ints(random.nextInt(20), 0, pieces.length).forEach(i -> text.append(pieces[i]));
                screen.text(text, -random.nextInt(3), row);
            }
            screen.glyph(Glyph.ofRows(random.nextInt(32)), random.nextInt(40), random.nextInt(4));
            speller.accept(screen);
            speller.spell();

            var glyphs = List.of(new HashSet<Glyph>(), new HashSet<Glyph>());
            int sevens = 0;
            for (int cell = 0; cell < module.columns() * module.rows(); cell++) {
                if (speller.glyph(cell) != null) {
                    glyphs.get(module.controller(0, cell / module.columns())).add(speller.glyph(cell));
                }
                sevens += (speller.codePoint(cell) == '7' ? 1 : 0) - (speller.code(cell) == '7' ? 1 : 0);
                assertThat(speller.shownAt(cell) / module.columns()).isEqualTo(cell / module.columns());
            }
            assertThat(glyphs).allMatch(set -> set.size() <= (module.cellHeight() == 8 ? 8 : 4));
            assertThat(sevens).as("digits lost from%n%s", screen).isZero();
        }
    }
}

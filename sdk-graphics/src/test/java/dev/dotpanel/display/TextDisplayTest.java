package dev.dotpanel.display;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dotpanel.bus.Pin;
import dev.dotpanel.canvas.Glyph;
import dev.dotpanel.catalog.Cursor;
import dev.dotpanel.catalog.Modules;
import dev.dotpanel.emulator.CharacterEmulator;
import dev.dotpanel.emulator.Emulator;
import dev.dotpanel.emulator.Fault;
import dev.dotpanel.emulator.Transfer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextDisplayTest {
    private final CharacterEmulator emulator = Emulator.of(Modules.L1672);
    private final TextDisplay lcd =
            TextDisplay.open(Modules.L1672, emulator.wiring().withReads());

    private void showGlyphs(int first, int count) {
        lcd.draw(screen -> {
            for (int i = 0; i < count; i++) {
                screen.glyph(Glyph.ofRows(first + i).orElse('*'), i, 0);
            }
        });
    }

    @Test
    void onlyChangedCellsAreSentInAddressOrder() {
        lcd.show("12:59:59", "ok");
        lcd.show("13:00:00", "ok");

        assertThat(lcd.lastPlan().steps())
                .containsExactly(
                        "Set DD RAM address 01",
                        "Write 33",
                        "Write 3A",
                        "Write 30",
                        "Write 30",
                        "Write 3A",
                        "Write 30",
                        "Write 30");
    }

    @Test
    void aMarqueeIsSentAsAShift() {
        lcd.show("abcdefghijklmnop", "ABCDEFGHIJKLMNOP");
        lcd.show("bcdefghijklmnopq", "BCDEFGHIJKLMNOPQ");

        assertThat(lcd.lastPlan().steps()).contains("Shift display left").hasSize(4);
        assertThat(emulator.text()).containsExactly("bcdefghijklmnopq", "BCDEFGHIJKLMNOPQ");
    }

    @Test
    void aFullScreenIsBlankedByClear() {
        var large = TextDisplay.open(Emulator.of(Modules.L4044));
        large.show("x".repeat(40), "y".repeat(40), "z".repeat(40), "w".repeat(40));
        large.show();

        assertThat(large.lastPlan().steps()).containsExactly("chip 1+2: Clear Display");
    }

    @Test
    void theRomIsUsedWhereItHasTheGlyph() {
        lcd.show("5°µäアｱガ", "a\u0308 РОСА");

        assertThat(emulator.codes().get(0)).startsWith("35 DF E4 E1 B1 B1 B6 DE 20");
        assertThat(emulator.codes().get(1)).startsWith("E1 20 50 4F 43 41 20");
        assertThat(lcd.substitutions()).isEmpty();
    }

    @Test
    void aBackslashIsLoadedIntoCgRam() {
        lcd.show("\\");

        assertThat(emulator.glass().rows().subList(1, 6))
                .map(row -> row.substring(0, 5))
                .containsExactly("#....", ".#...", "..#..", "...#.", "....#");
    }

    @Test
    void aCharacterWithNoGlyphIsVisibleAndReported() {
        lcd.show("a🦉b");

        assertThat(emulator.text().get(0)).startsWith("a?b ");
        assertThat(lcd.substitutions()).containsExactly(new Substitution(1, 0, "🦉"));
    }

    @Test
    void glyphsInUseKeepTheirSlotsAndIdleOnesAreRemembered() {
        lcd.show("é");
        lcd.show("èé");
        assertThat(emulator.codes().get(0)).startsWith("01 00");

        lcd.show("ee");
        lcd.show("ee", "é");
        assertThat(lcd.lastPlan().steps()).containsExactly("Set DD RAM address 40", "Write 00");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void noSlotIsRedefinedUnderAVisibleCell(boolean repairIsDue) {
        showGlyphs(1, 8);
        lcd.repairEvery(repairIsDue ? Duration.ofHours(1) : Duration.ZERO);
        emulator.advanceTo(Duration.ofHours(2).toNanos());
        var onGlass = new ArrayList<Boolean>();
        emulator.onTransfer(transfer -> {
            if (transfer.kind() == Transfer.Kind.WRITE && transfer.address(0) < 0x80) {
                onGlass.add(emulator.codes().get(0).contains("0" + (transfer.address(0) & 0x3F) / 8 + " "));
            }
        });

        showGlyphs(11, 8);
        lcd.close();

        assertThat(onGlass).hasSize(repairIsDue ? 64 : 8).containsOnly(false);
        assertThat(emulator.glass().rows().get(0)).startsWith(".#.##" + ".##.." + ".##.#");
    }

    @Test
    void theNinthGlyphShowsItsStandIn() {
        showGlyphs(1, 9);

        assertThat(emulator.text().get(0)).startsWith("⓪①②③④⑤⑥⑦* ");
        assertThat(lcd.substitutions()).containsExactly(new Substitution(8, 0, ""));
    }

    @Test
    void theCursorGoesToItsControllerOnly() {
        CharacterEmulator large = Emulator.of(Modules.L4044);
        var display = TextDisplay.open(large);

        display.draw(screen -> screen.cursor(Cursor.BLINK, 3, 0));
        display.draw(screen -> screen.cursor(Cursor.BLINK, 5, 3));

        assertThat(List.of(large.controller(0).cursor(), large.controller(1).cursor()))
                .containsExactly(Cursor.NONE, Cursor.BLINK);
        assertThat(large.controller(1).addressCounter()).isEqualTo(0x45);
    }

    @Test
    void aRepairChangesNoDotOfAHealthyModule() {
        lcd.show("Żółć", "two");
        String healthy = emulator.glass().toString();
        var seen = new ArrayList<String>();
        emulator.onTransfer(transfer -> seen.add(emulator.glass().toString()));

        lcd.repair();

        assertThat(seen).hasSizeGreaterThan(32).containsOnly(healthy);
        assertThat(emulator.findings()).isEmpty();
    }

    @Test
    void aGlyphThatIsDefinedReplacesTheRomsLetter() {
        lcd.show("a");
        lcd.defineGlyph('a', Glyph.ofRows(0x15, 0x0A));
        lcd.show("a");

        assertThat(emulator.glass().rows().subList(0, 3))
                .map(row -> row.substring(0, 5))
                .containsExactly("#.#.#", ".#.#.", ".....");
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 7, 15})
    void verifyFindsOneWrongRowOfAGlyphThatIsShown(int address) {
        showGlyphs(1, 2);
        damageCgRam(address);

        assertThat(lcd.verify()).isFalse();
    }

    @Test
    void verifyDoesNotMindAGlyphThatIsNoLongerShown() {
        showGlyphs(1, 2);
        showGlyphs(1, 1);
        damageCgRam(8);

        assertThat(lcd.verify()).isTrue();
    }

    /** Writes behind the display's back, as another program would. */
    private void damageCgRam(int address) {
        for (int levels : new int[] {0x40, address << 4, Pin.RS.mask() | 0x10, Pin.RS.mask() | 0xF0}) {
            long at = emulator.nanos() + 100_000;
            emulator.drive(at, levels);
            emulator.drive(at + 1000, levels | Pin.E.mask());
            emulator.drive(at + 2000, levels);
        }
        emulator.advanceTo(emulator.nanos() + 100_000);
    }

    @Test
    void aCursorThatMovesOverUnchangedTextIsSent() {
        for (int column : new int[] {3, 4}) {
            lcd.draw(screen -> screen.cursor(Cursor.BLINK, column, 0));
        }

        assertThat(lcd.lastPlan().steps()).containsExactly("Set DD RAM address 04");
    }

    @Test
    void verifyReadsTextAndGlyphsAndPutsTheCursorBack() {
        lcd.draw(screen -> {
            screen.text("é", 0, 0);
            screen.cursor(Cursor.UNDERLINE, 4, 1);
        });
        List<String> steps = lcd.lastPlan().steps();
        assertThat(lcd.verify()).isTrue();
        assertThat(lcd.lastPlan().steps()).isEqualTo(steps);
        assertThat(emulator.controller(0).addressCounter()).isEqualTo(0x44);
        assertThat(emulator.findings()).isEmpty();

        emulator.inject(Fault.SPURIOUS_PULSE);
        assertThat(lcd.verify()).isFalse();
    }
}

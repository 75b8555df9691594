package dev.dotpanel.ui;

import static dev.dotpanel.input.Key.OK;
import static dev.dotpanel.input.Key.UP;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.io.IOException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class KeptSettingsTest {
    private static final String VERSION_1 = """
            # One setting on each line, as name = value. The program reads this when it starts.
            dotpanel-settings = 1
            Nozzle = 215
            Beep = Off
            More/Z offset = -0.075
            More/Material = PETG
            psk = " a\\"b\\\\c #1\\n"
            More/Alarm = 06:05
            More/Due = 2028-02-29
            More/IP = 10.0.0.7
            """;
    private static final int FUZZ_RUNS = Integer.getInteger("fuzz.runs", 750);

    /** One start of a program. */
    private static final class Printer implements SettingsStore {
        final Menu menu = new Menu("Printer");
        final Setting<Integer> nozzle = menu.number("Nozzle", 200, 0, 300, 5).unit("°C");
        final Setting<Boolean> beep = menu.toggle("Beep", true);
        final Menu more = menu.submenu("More");
        final Setting<Double> offset = more.number("Z offset", 0, -2, 2, 0.025);
        final Setting<String> material = more.choice("Material", "PLA", "PETG");
        final Setting<String> password = more.text("Password", "").masked().savedAs("psk");
        final Setting<LocalTime> alarm = more.time("Alarm", LocalTime.NOON);
        final Setting<LocalDate> due = more.date("Due", LocalDate.of(2026, 1, 1));
        final Setting<String> address = more.ipAddress("IP", "0.0.0.0");
        final List<String> reports = new ArrayList<>();
        String file;
        boolean full;

        Printer(String file) {
            this.file = file;
        }

        Printer start() {
            assertThat(menu.keepIn(this)).isEqualTo(reports);
            return this;
        }

        List<Object> values() {
            return List.of(nozzle, beep, offset, material, password, alarm, due, address).stream()
                    .<Object>map(Setting::get)
                    .toList();
        }

        @Override
        public String read() {
            return file;
        }

        @Override
        public void write(String text) throws IOException {
            if (full) {
                throw new IOException("No space left on device");
            }
            file = text;
        }

        @Override
        public void report(String problem) {
            reports.add(problem);
        }

        @Override
        public String toString() {
            return "p.conf";
        }
    }

    @Test
    void version1IsReadAndWritten() {
        Printer old = new Printer(VERSION_1).start();
        assertThat(old.reports).isEmpty();
        assertThat(old.values()).hasToString("[215, false, -0.075, PETG,  a\"b\\c #1\n, 06:05, 2028-02-29, 10.0.0.7]");

        Printer fresh = new Printer("").start();
        assertThat(fresh.file).isEmpty();
        new Hand(fresh.menu).press(OK, UP, UP, UP, OK);
        fresh.beep.set(false);
        fresh.offset.set(-0.075);
        fresh.material.set("PETG");
        fresh.password.set(" a\"b\\c #1\n");
        fresh.alarm.set(LocalTime.of(6, 5));
        fresh.due.set(LocalDate.of(2028, 2, 29));
        fresh.address.set("10.0.0.7");
        assertThat(fresh.file).isEqualTo(VERSION_1);
    }

    @Test
    void aFileAsAPersonTypesItIsRead() {
        Printer printer = new Printer("\uFEFF; mine\r\n\r\n  NOZZLE=215 °C # hot\r\nbeep\t=\tno\r"
                        + "more/z  offset = -0,5\nMore/Material = petg\nMore/Alarm = 6:05\npsk = a #b")
                .start();
        assertThat(printer.reports).isEmpty();
        assertThat(printer.values()).hasToString("[215, false, -0.5, PETG, a #b, 06:05, 2026-01-01, 0.0.0.0]");
    }

    @Test
    void badEntriesFallBackAreReportedAndSurviveASave() {
        String file = """
                dotpanel-settings = 1
                Nozzle = 999
                Fan = 3
                psk: secret
                More/Material = ABS
                Beep = Off
                Beep = On
                More/Due = 2027-02-29
                """;
        Printer printer = new Printer(file).start();
        assertThat(printer.values()).isEqualTo(new Printer("").values());
        assertThat(printer.reports)
                .containsExactly(
                        "p.conf, line 3: there is no setting \"Fan\". The line is left as it is.",
                        "p.conf, line 4: this is not name = value. The line is left as it is.",
                        "p.conf, line 6: \"Beep\" comes again further down, and the later line counts.",
                        "p.conf, line 2: \"Nozzle\" must be a number from 0 to 300 in steps of 5. It has its default, 200°C.",
                        "p.conf, line 5: \"More/Material\" must be one of [PLA, PETG]. It has its default, PLA.",
                        "p.conf, line 8: \"More/Due\" must be a date such as 2026-12-31. It has its default, 2026-01-01.");
        printer.nozzle.set(210);
        assertThat(printer.file).startsWith(file.replace("Nozzle = 999\n", "# Nozzle = 999\nNozzle = 210\n"));
    }

    @Test
    void anEditMadeWhileTheProgramRunsIsKept() {
        Printer printer = new Printer(VERSION_1).start();
        printer.file = VERSION_1.replace("PETG", "PLA") + "# note\n";
        printer.beep.set(true);
        assertThat(printer.file).isEqualTo(VERSION_1.replace("PETG", "PLA").replace("Off", "On") + "# note\n");
    }

    @Test
    void aLaterVersionIsLeftAloneAndAFailedSaveIsReported() {
        String later = "dotpanel-settings = 2 # new\nNozzle = 215\n";
        Printer printer = new Printer(later).start();
        assertThat(printer.nozzle.get()).isEqualTo(200);
        printer.nozzle.set(100);
        assertThat(printer.file).isEqualTo(later);
        assertThat(printer.reports).hasSize(2).allMatch(report -> report.contains("version 2"));

        Printer stuck = new Printer("").start();
        stuck.full = true;
        assertThat(stuck.nozzle.set(100).get()).isEqualTo(100);
        assertThat(stuck.reports).containsExactly("\"Nozzle\" could not be saved in p.conf: No space left on device");
    }

    @Test
    void listenersHearOfLoadedValuesWhenAllAreLoaded() {
        var printer = new Printer(VERSION_1);
        var heard = new ArrayList<String>();
        printer.nozzle.addListener(value -> heard.add(value + " " + printer.material));
        printer.start();
        assertThat(heard).containsExactly("215 PETG");
    }

    @Test
    void aSettingThatIsAddedLaterIsLoadedByTheNextFrame() {
        Printer printer = new Printer("More/Fan = 3\n").start();
        Setting<Integer> fan = printer.more.number("Fan", 0, 9, 1).set(1);
        Pictures.cells(printer.menu, 16, 2);
        assertThat(fan.get()).isEqualTo(3);
        fan.set(4);
        assertThat(printer.file).contains("More/Fan = 4\n");
    }

    @Test
    void mistakesAreNamed() {
        var menu = new Menu("");
        assertThatIllegalStateException()
                .isThrownBy(() -> menu.keepIn(SettingsStore.inMemory("")))
                .withMessageContaining("after you add them");
        menu.toggle("Beep");
        menu.toggle("beep");
        assertThatIllegalStateException()
                .isThrownBy(() -> menu.keepIn(SettingsStore.inMemory("")))
                .withMessageContaining("savedAs");
    }

    /** Whatever the damage: no exception, a save loses no line, and what was saved is what the next start has. */
    @Test
    void anyDamagedFileIsSurvived() {
        var random = new Random(12);
        for (int run = 0; run < FUZZ_RUNS; run++) {
            var file = new StringBuilder(VERSION_1);
            for (int edits = 1 + random.nextInt(6); edits > 0; edits--) {
                int at = random.nextInt(file.length() + 1);
                file.replace(at, at + random.nextInt(random.nextInt(9) == 0 ? 80 : 3), junk(random));
            }
            Printer printer = new Printer(file.toString()).start();
            if (printer.reports.toString().contains("cannot be read")) {
                continue;
            }
            List<String> others = file.toString()
                    .replace("\uFEFF", "")
                    .lines()
                    .filter(line -> !line.contains("psk"))
                    .toList();
            printer.password.set("!" + junk(random) + junk(random));
            assertThat(printer.file.replace("\uFEFF", "").lines()).containsAll(others);
            assertThat(new Printer(printer.file).start().values())
                    .as("%s", file)
                    .isEqualTo(printer.values());
        }
    }

    private static String junk(Random random) {
        String[] pieces = {
            "=",
            "\"",
            "\\",
            "#",
            " #",
            "\n",
            "\r",
            "\0",
            "\uFEFF",
            " ",
            "-",
            ".",
            ":",
            ",",
            "9",
            "e999",
            "NaN",
            "",
            "😀",
            "\uD800",
            "99999999999"
        };
        return random.nextInt(4) == 0
                ? String.valueOf((char) random.nextInt(0x250))
                : pieces[random.nextInt(pieces.length)];
    }
}

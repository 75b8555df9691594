package dev.dotpanel.manual;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dotpanel.bus.Backpack;
import dev.dotpanel.bus.Pin;
import dev.dotpanel.catalog.CharacterModule;
import dev.dotpanel.catalog.GraphicModule;
import dev.dotpanel.catalog.Look;
import dev.dotpanel.catalog.Modules;
import dev.dotpanel.emulator.Rule;
import dev.dotpanel.hardware.Connection;
import dev.dotpanel.input.Key;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The manual's tables that are generated from the code. -Ddocs.accept writes them. */
class ManualTablesTest {
    private static final Path DOCS = Path.of(System.getProperty("dotpanel.root"), "docs");
    private static final boolean ACCEPT = System.getProperty("docs.accept") != null;

    @Test
    void everyFindingAndItsCure() throws IOException {
        check(
                "troubleshooting",
                "| Rule | Severity |",
                Stream.of(Rule.values())
                        .map(rule -> row(
                                "`" + rule.id() + "`",
                                rule.severity().name().toLowerCase(Locale.ROOT),
                                rule.problem() + ".",
                                rule.cure())));
    }

    @Test
    void characterModules() throws IOException {
        check(
                "modules",
                "| Name | Is | Row addresses |",
                catalog(CharacterModule.class)
                        .map(module -> row(
                                "`" + module.name() + "`",
                                module.description(),
                                rowAddresses(module),
                                module.oscillator() / 1000 + " kHz")));
    }

    @Test
    void graphicModules() throws IOException {
        check("modules", "| Name | Is | Selects |", catalog(GraphicModule.class).map(module -> {
            Look look = module.look();
            return row(
                    "`" + module.name() + "`",
                    module.description(),
                    "`" + module.select() + "`",
                    size(look.dotWidth(), look.dotHeight()),
                    size(look.pitchX(), look.pitchY()));
        }));
    }

    @Test
    void backpacks() throws IOException {
        check(
                "wiring",
                "| Preset | Chip |",
                Backpack.all().stream()
                        .filter(board -> board.chip() != Backpack.Chip.AIP31068)
                        .map(board -> row(
                                "`" + board.name() + "`",
                                board.chip() == Backpack.Chip.HC595
                                        ? "74HC595"
                                        : board.chip().name(),
                                bits(board, Pin.RS),
                                board.bit(Pin.RW) < 0 ? "Ground" : bits(board, Pin.RW),
                                bits(board, Pin.E),
                                bits(board, Pin.D4, Pin.D5, Pin.D6, Pin.D7),
                                others(board))));
    }

    @Test
    void pinTablesAndWiringPictures() throws IOException {
        for (WiringPlan plan : List.of(WiringPlan.BACKPACK, WiringPlan.CHARACTER, WiringPlan.G1216)) {
            check(
                    "wiring",
                    "| " + plan.module() + " pin |",
                    plan.wires().stream()
                            .map(wire -> row(
                                    (wire.pin().isEmpty() ? "" : wire.pin() + ": ") + wire.name(),
                                    wire.description(),
                                    wire.source().pin() == 0
                                            ? ""
                                            : "" + wire.source().pin())));
            Path picture = DOCS.resolve(plan.file());
            if (ACCEPT) {
                Files.writeString(picture, WiringPicture.of(plan));
            }
            assertThat(Files.readString(picture))
                    .as("-Ddocs.accept draws %s", picture)
                    .isEqualTo(WiringPicture.of(plan));
        }
    }

    @Test
    void theConnectionStringsAreThoseOfThePinTables() throws IOException {
        assertThat(Files.readAllLines(DOCS.resolve("wiring.md")))
                .contains(WiringPlan.CHARACTER.connection(), WiringPlan.G1216.connection());
        Connection.parse("emulated:" + WiringPlan.CHARACTER.connection())
                .open(Modules.HD44780_16X2)
                .port()
                .close();
        Connection.parse("emulated:" + WiringPlan.G1216.connection())
                .open(Modules.G1216)
                .port()
                .close();
    }

    private static <T> Stream<T> catalog(Class<T> family) {
        return Modules.all().stream().filter(family::isInstance).map(family::cast);
    }

    private static String rowAddresses(CharacterModule module) {
        var starts = new ArrayList<String>();
        for (int row = 0; row < module.rows(); row++) {
            starts.add("%02X".formatted(module.address(0, row)) + (module.controller(0, row) == 1 ? " on E2" : ""));
        }
        boolean split = module.lines() > module.rows();
        return String.join(", ", starts)
                + (split ? "; right half %02X".formatted(module.address(module.columns() / 2, 0)) : "");
    }

    private static String size(double width, double height) {
        return String.format(Locale.ROOT, "%.2f x %.2f", width, height);
    }

    private static String others(Backpack board) {
        var others = new ArrayList<String>();
        if (board.bit(Pin.D0) >= 0) {
            others.add("D0 to D3 " + bits(board, Pin.D0, Pin.D1, Pin.D2, Pin.D3));
        }
        for (Pin pin : Pin.values()) {
            if (pin.compareTo(Pin.E) > 0 && board.bit(pin) >= 0) {
                String name = pin.compareTo(Pin.BACKLIGHT) < 0
                        ? pin.name()
                        : pin.name().toLowerCase(Locale.ROOT);
                others.add(name + " " + bits(board, pin) + (board.isInverted(pin) ? " low" : ""));
            }
        }
        for (Key key : Key.values()) {
            if (board.bit(key) >= 0) {
                others.add("`" + key + "` " + bit(board, board.bit(key)));
            }
        }
        return String.join(", ", others);
    }

    private static String bits(Backpack board, Pin... pins) {
        return Stream.of(pins).map(pin -> bit(board, board.bit(pin))).collect(Collectors.joining(" "));
    }

    private static String bit(Backpack board, int bit) {
        return board.chip() == Backpack.Chip.MCP23017 ? (bit < 8 ? "A" : "B") + bit % 8 : "" + bit;
    }

    private static String row(String... cells) {
        return "| " + String.join(" | ", cells) + " |";
    }

    private static void check(String page, String heading, Stream<String> generated) throws IOException {
        Path file = DOCS.resolve(page + ".md");
        List<String> lines = new ArrayList<>(Files.readAllLines(file));
        int first = 2
                + (int) lines.stream()
                        .takeWhile(line -> !line.startsWith(heading))
                        .count();
        int count = (int) lines.stream()
                .skip(first)
                .takeWhile(line -> line.startsWith("|"))
                .count();
        List<String> printed = lines.subList(first, first + count);
        List<String> expected = generated.toList();
        if (ACCEPT) {
            printed.clear();
            printed.addAll(expected);
            Files.writeString(file, String.join("\n", lines) + "\n");
        }
        assertThat(printed)
                .as("%s; mvn test -pl sdk-core -Dtest=ManualTablesTest -Ddocs.accept writes it", file)
                .isEqualTo(expected);
    }
}

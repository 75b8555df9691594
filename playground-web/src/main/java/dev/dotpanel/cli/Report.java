package dev.dotpanel.cli;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import dev.dotpanel.emulator.CharacterEmulator;
import dev.dotpanel.emulator.Emulator;
import dev.dotpanel.emulator.Finding;
import dev.dotpanel.emulator.Glass;
import dev.dotpanel.preview.TerminalPicture;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.IntStream;

/** What commands print about an emulator. */
final class Report {
    private Report() {}

    /** The glass in a frame; a character module's is followed by its text. What is unknown is shaded. */
    static void panel(PrintWriter out, Emulator emulator) {
        TerminalPicture.of(emulator.module(), emulator.glass()).lines().forEach(out::println);
        ask(emulator, Report::textRows, Report::unknownDots).forEach(out::println);
    }

    /** The rows as codes, or as dots if the module has no codes. */
    static List<String> screen(Emulator emulator) {
        return ask(emulator, CharacterEmulator::codes, Glass::rows);
    }

    private static List<String> ask(
            Emulator emulator, Function<CharacterEmulator, List<String>> ofText, Function<Glass, List<String>> ofDots) {
        return emulator instanceof CharacterEmulator text ? ofText.apply(text) : ofDots.apply(emulator.glass());
    }

    private static List<String> textRows(CharacterEmulator emulator) {
        var rows = new ArrayList<>(emulator.text());
        for (int row = 0; row < rows.size(); row++) {
            var line = new StringBuilder("|");
            String text = rows.get(row);
            for (int column = 0, at = 0; column < emulator.module().columns(); column++) {
                int code = emulator.code(column, row);
                int end = at
                        + (code < 0x10
                                ? 1
                                : emulator.module().romTable().text(code).length());
                line.append(emulator.isKnown(column, row) ? text.substring(at, end) : "░");
                at = end;
            }
            rows.set(row, line + "|");
        }
        return rows;
    }

    private static List<String> unknownDots(Glass glass) {
        int dots = glass.width() * glass.height();
        long unknown = IntStream.range(0, dots)
                .filter(dot -> !glass.isKnown(dot % glass.width(), dot / glass.width()))
                .count();
        return unknown == 0
                ? List.of()
                : List.of(unknown + " of " + dots + " dots are unknown and left blank; --png shades them.");
    }

    static void findings(PrintWriter err, List<Finding> findings) {
        findings.forEach(finding -> err.println(severity(finding) + ": " + finding));
    }

    /** Prints the object with the findings as its last member. */
    static void json(PrintWriter out, JsonObject object, List<Finding> findings) {
        var array = new JsonArray();
        for (Finding finding : findings) {
            var entry = new JsonObject();
            entry.addProperty("rule", finding.rule().id());
            entry.addProperty("severity", severity(finding));
            entry.addProperty("count", finding.count());
            entry.addProperty("firstNanos", finding.firstNanos());
            entry.addProperty("message", finding.message());
            array.add(entry);
        }
        object.add("findings", array);
        out.println(new GsonBuilder()
                .setPrettyPrinting()
                .disableHtmlEscaping()
                .create()
                .toJson(object));
    }

    private static String severity(Finding finding) {
        return finding.rule().severity().name().toLowerCase(Locale.ROOT);
    }
}

package dev.dotpanel.cli;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import dev.dotpanel.emulator.CharacterEmulator;
import dev.dotpanel.emulator.Emulator;
import dev.dotpanel.emulator.Finding;
import dev.dotpanel.preview.TerminalPicture;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;

/** What commands print about an emulator. */
final class Report {
    private Report() {}

    /** The glass in a frame; a character module's is followed by its text. */
    static void panel(PrintWriter out, Emulator emulator) {
        TerminalPicture.of(emulator.module(), emulator.glass()).lines().forEach(out::println);
        if (emulator instanceof CharacterEmulator characters) {
            characters.text().forEach(row -> out.println("|" + row + "|"));
        }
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

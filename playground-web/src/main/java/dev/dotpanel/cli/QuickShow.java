package dev.dotpanel.cli;

import java.util.ArrayList;
import java.util.HashSet;
import org.jspecify.annotations.Nullable;

/**
 * Reads the plain forms of {@code show} without picocli, whose start takes longer than all the rest of the command.
 * Anything else, every mistake included, is left to picocli.
 */
final class QuickShow {
    private QuickShow() {}

    /** The command that picocli would make of these words, or null if it must be asked. */
    static @Nullable ShowCommand parse(String... words) {
        if (words.length == 0 || !words[0].equals("show")) {
            return null;
        }
        var command = new ShowCommand();
        command.moduleOption = new ModuleOption();
        command.connect = System.getenv("DOTPANEL_CONNECT");
        var rows = new ArrayList<String>();
        var given = new HashSet<String>();
        for (int i = 1; i < words.length; i++) {
            String word = words[i].equals("-m") ? "--module" : words[i];
            if (!word.startsWith("-")) {
                rows.add(word);
            } else if (++i == words.length || !given.add(word) || !set(command, word, words[i])) {
                return null;
            }
        }
        command.rows = rows;
        return given.contains("--module") ? command : null;
    }

    private static boolean set(ShowCommand command, String option, String value) {
        if (value.startsWith("-")) {
            return false;
        } else if (option.equals("--module")) {
            command.moduleOption.name = value;
        } else if (option.equals("--connect")) {
            command.connect = value;
        } else if (option.equals("--row") && value.length() == 1 && value.charAt(0) >= '0' && value.charAt(0) <= '9') {
            command.row = Integer.parseInt(value);
        } else {
            return false;
        }
        return true;
    }
}

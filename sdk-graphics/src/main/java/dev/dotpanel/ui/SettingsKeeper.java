package dev.dotpanel.ui;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Loads settings from a store and saves their changes. A save reads the store again and changes one line of it, so that
 * comments, unknown entries and a person's edits all stay.
 */
final class SettingsKeeper {
    private static final String VERSION_NAME = "dotpanel-settings";
    private static final int VERSION = 1;
    private static final String HEADER =
            "# One setting on each line, as name = value. The program reads this when it starts.";
    private static final int MOST_REPORTS = 50;
    private static final int LONGEST_QUOTE = 60;

    record Kept(String name, Setting<?> setting) {}

    private final SettingsStore store;
    private Map<String, Kept> kept = new LinkedHashMap<>();

    SettingsKeeper(SettingsStore store) {
        this.store = store;
    }

    /** Loads those of these settings that are new, and returns what was wrong. */
    List<String> load(List<Kept> settings) {
        var problems = new ArrayList<String>();
        // Listeners run outside the lock, and only when every value has been read.
        read(settings, problems).forEach(Runnable::run);
        if (problems.size() > MOST_REPORTS) {
            int more = problems.size() - MOST_REPORTS;
            problems.subList(MOST_REPORTS, problems.size()).clear();
            problems.add(store + " has " + more + " more problems.");
        }
        problems.forEach(store::report);
        return List.copyOf(problems);
    }

    private synchronized List<Runnable> read(List<Kept> settings, List<String> problems) {
        Map<String, Kept> before = kept;
        kept = byKey(settings);
        List<SettingsLine> lines = List.of();
        try {
            lines = readLines();
        } catch (IOException e) {
            problems.add(store + " cannot be read, so the defaults are used: " + e.getMessage());
        }
        Map<String, Integer> places = places(lines);
        for (int i = 0; before.isEmpty() && i < lines.size(); i++) {
            String fault = fault(lines.get(i), i, places);
            if (!fault.isEmpty()) {
                problems.add(place(i) + fault);
            }
        }
        var changes = new ArrayList<Runnable>();
        for (Map.Entry<String, Kept> entry : kept.entrySet()) {
            Kept item = entry.getValue();
            Kept old = before.get(entry.getKey());
            Integer at = places.get(entry.getKey());
            if (old != null && old.setting.equals(item.setting)) {
                continue;
            }
            if (at != null) {
                try {
                    changes.add(change(item.setting, lines.get(at)));
                } catch (IllegalArgumentException e) {
                    problems.add(place(at) + quote(item.name) + " must be " + e.getMessage() + ". It has its default, "
                            + item.setting + ".");
                }
            }
            item.setting.saveWith(() -> save(item));
        }
        return changes;
    }

    private static <T> Runnable change(Setting<T> setting, SettingsLine line) {
        return setting.load(setting.decode(line.value()));
    }

    private static Map<String, Kept> byKey(List<Kept> settings) {
        var byKey = new LinkedHashMap<String, Kept>();
        for (Kept item : settings) {
            String key = SettingsLine.keyOf(item.name);
            if (key.equals(VERSION_NAME) || byKey.put(key, item) != null) {
                throw new IllegalStateException(
                        "Two settings would be saved as " + quote(item.name) + ". Give one another name with savedAs.");
            }
        }
        return byKey;
    }

    /** The last line that has each key. */
    private static Map<String, Integer> places(List<SettingsLine> lines) {
        var places = new HashMap<String, Integer>();
        for (int i = 0; i < lines.size(); i++) {
            places.put(lines.get(i).key(), i);
        }
        return places;
    }

    /** What is wrong with a line, whatever its value; or "". It is not quoted, since it may hold a password. */
    private String fault(SettingsLine line, int index, Map<String, Integer> places) {
        String key = line.key();
        if (line.isComment()) {
            return "";
        } else if (key.isEmpty()) {
            return "this is not name = value. The line is left as it is.";
        } else if (key.equals(VERSION_NAME)) {
            return version(line) > 0 ? "" : "the version is damaged, and is taken to be " + VERSION + ".";
        } else if (!kept.containsKey(key)) {
            return "there is no setting " + quote(line.name()) + ". The line is left as it is.";
        }
        boolean isLast = places.getOrDefault(key, index) == index;
        return isLast ? "" : quote(line.name()) + " comes again further down, and the later line counts.";
    }

    private static int version(SettingsLine line) {
        try {
            return Integer.parseInt(SettingsLine.withoutComment(line.value()));
        } catch (IllegalArgumentException damaged) {
            return 0;
        }
    }

    private String place(int index) {
        return store + ", line " + (index + 1) + ": ";
    }

    private static String quote(String text) {
        return "\"" + (text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text) + "\"";
    }

    private List<SettingsLine> readLines() throws IOException {
        List<SettingsLine> lines = SettingsLine.split(store.read());
        for (SettingsLine line : lines) {
            if (line.key().equals(VERSION_NAME) && version(line) > VERSION) {
                throw new IOException("it has version " + version(line) + ", and this program knows only " + VERSION);
            }
        }
        return lines;
    }

    private synchronized void save(Kept changed) {
        try {
            List<SettingsLine> lines = readLines();
            if (!places(lines).containsKey(VERSION_NAME)) {
                lines.addAll(0, List.of(new SettingsLine(HEADER), SettingsLine.of(VERSION_NAME, "" + VERSION)));
            }
            Map<String, Integer> places = places(lines);
            kept.forEach((key, item) -> {
                if (!places.containsKey(key)) {
                    lines.add(SettingsLine.of(item.name, item.setting.encode()));
                }
            });
            Integer at = places.get(SettingsLine.keyOf(changed.name));
            if (at != null) {
                SettingsLine old = lines.set(at, SettingsLine.of(changed.name, changed.setting.encode()));
                if (!canBeReplaced(old, changed.setting)) {
                    lines.add(at, new SettingsLine("# " + old.text()));
                }
            }
            var text = new StringBuilder();
            lines.forEach(line -> text.append(line.text()).append('\n'));
            store.write(text.toString());
        } catch (IOException e) {
            store.report(quote(changed.name) + " could not be saved in " + store + ": " + e.getMessage());
        }
    }

    /** Whether a line holds only a good value. One that is damaged or has a comment is kept, as a comment. */
    private static boolean canBeReplaced(SettingsLine line, Setting<?> setting) {
        try {
            setting.decode(line.value());
            return !line.text().contains(" #") || line.text().endsWith("\"") || setting.values instanceof Texts;
        } catch (IllegalArgumentException damaged) {
            return false;
        }
    }
}

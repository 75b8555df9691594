package dev.dotpanel.client.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringTokenizer;

/** The words typed into the search box. A section must have them all, in any letter case. */
final class Query {
    private static final int MOST_FOUND = 8;
    private static final int CONTEXT = 50;

    /** Some of a section's text, around the first word. */
    record Excerpt(String before, String match, String after) {}

    private record Scored(Section section, int score) {}

    private final List<String> words = new ArrayList<>();

    Query(String typed) {
        for (var tokens = new StringTokenizer(lower(typed)); tokens.hasMoreTokens(); ) {
            String word = tokens.nextToken();
            // Words are found inside longer ones, so the singular finds both forms.
            boolean isPlural = word.length() > 4 && word.endsWith("s") && !word.endsWith("ss");
            words.add(isPlural ? word.substring(0, word.length() - 1) : word);
        }
    }

    /** Those with the words side by side or in their heading first, then those that use them most. */
    List<Section> best(List<Section> sections) {
        var scored = new ArrayList<Scored>();
        for (Section section : sections) {
            int score = score(section);
            if (score > 0) {
                scored.add(new Scored(section, score));
            }
        }
        scored.sort((a, b) -> b.score - a.score);
        var best = new ArrayList<Section>();
        for (int i = 0; i < Math.min(scored.size(), MOST_FOUND); i++) {
            best.add(scored.get(i).section);
        }
        return best;
    }

    Excerpt excerpt(Section section) {
        String text = section.text();
        for (String word : words) {
            int at = Math.min(lower(text).indexOf(word), text.length() - word.length());
            if (at >= 0) {
                int start = at <= CONTEXT ? 0 : text.lastIndexOf(' ', at - CONTEXT) + 1;
                int end = at + word.length();
                return new Excerpt(
                        (start > 0 ? "… " : "") + text.substring(start, at), text.substring(at, end), cut(text, end));
            }
        }
        return new Excerpt("", "", cut(text, 0));
    }

    private static String cut(String text, int start) {
        int end = text.indexOf(' ', start + 2 * CONTEXT);
        return end < 0 ? text.substring(start) : text.substring(start, end) + " …";
    }

    private int score(Section section) {
        String text = lower(section.text());
        int total = 0;
        for (String word : words) {
            int score = (lower(section.heading()).contains(word) ? 20 : 0)
                    + (lower(section.page()).contains(word) ? 4 : 0);
            for (int at = text.indexOf(word), uses = 0; at >= 0 && uses < 6; at = text.indexOf(word, at + 1), uses++) {
                score++;
            }
            if (score == 0) {
                return 0;
            }
            total += score;
        }
        if (words.size() > 1) {
            String phrase = String.join(" ", words);
            total += (lower(section.heading()).contains(phrase) ? 40 : 0) + (text.contains(phrase) ? 30 : 0);
        }
        return total;
    }

    private static String lower(String text) {
        return text.toLowerCase(Locale.ROOT);
    }
}

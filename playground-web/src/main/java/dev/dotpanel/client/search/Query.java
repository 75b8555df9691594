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
            words.add(tokens.nextToken());
        }
    }

    /** Those with the words in their heading first, then those that use them most, then in reading order. */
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
        return total;
    }

    private static String lower(String text) {
        return text.toLowerCase(Locale.ROOT);
    }
}

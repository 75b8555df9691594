package dev.dotpanel.jdk.text;

import java.text.ParsePosition;

final class JdkDateFormatElement {
    private JdkDateFormatElement() {}

    /** The index of the longest name that stands at the position, which then moves past it; or -1. */
    static int whichMatches(String text, ParsePosition position, String[] names) {
        int best = -1;
        int length = 0;
        for (int i = 0; i < names.length; i++) {
            if (names[i].length() > length
                    && text.regionMatches(true, position.getIndex(), names[i], 0, names[i].length())) {
                best = i;
                length = names[i].length();
            }
        }
        position.setIndex(position.getIndex() + length);
        return best;
    }
}

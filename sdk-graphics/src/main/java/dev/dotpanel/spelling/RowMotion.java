package dev.dotpanel.spelling;

/** Notices the part of a row whose text scrolls sideways, as a marquee's does, by comparing one frame with the last. */
final class RowMotion {
    private static final int LONGEST_STEP = 3;
    private static final int LEAST_OVERLAP = 2;

    /** The cells that scroll, or did and now rest. They are equal if there are none. */
    int from;

    int to;

    /** Whether they moved in this frame. */
    boolean stepped;

    /** The form that their words have had to take. They keep it, or the text would flicker between forms. */
    WordForm form = WordForm.AS_WRITTEN;

    /** Looks at the row that has these cells. */
    void follow(int[] before, int[] now, int start, int end) {
        int first = start;
        int last = end;
        while (first < last && before[first] == now[first]) {
            first++;
        }
        while (first < last && before[last - 1] == now[last - 1]) {
            last--;
        }
        boolean resting = isShift(before, now, from, to, 0);
        if (first == last || (from < to && resting)) {
            stepped = false;
            return;
        }
        if (from < to) {
            // Equal letters at its ends can hide a part of the span, and other text in the row may change too.
            boolean wider = scrolls(before, now, Math.min(first, from), Math.max(last, to));
            stepped = wider || scrolls(before, now, from, to);
            if (stepped) {
                from = wider ? Math.min(first, from) : from;
                to = wider ? Math.max(last, to) : to;
                return;
            }
        }
        stepped = scrolls(before, now, first, last);
        from = first;
        to = stepped ? last : first;
        form = WordForm.AS_WRITTEN;
    }

    boolean covers(int start, int end) {
        return from < to && start < to && end > from;
    }

    private static boolean scrolls(int[] before, int[] now, int start, int end) {
        for (int step = 1; step <= LONGEST_STEP && end - start - step >= LEAST_OVERLAP; step++) {
            if (isShift(before, now, start, end, step) || isShift(now, before, start, end, step)) {
                return true;
            }
        }
        return false;
    }

    private static boolean isShift(int[] left, int[] right, int start, int end, int step) {
        for (int cell = start; cell + step < end; cell++) {
            if (left[cell] != right[cell + step]) {
                return false;
            }
        }
        return true;
    }
}

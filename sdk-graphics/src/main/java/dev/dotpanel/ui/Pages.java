package dev.dotpanel.ui;

import java.util.List;
import java.util.function.ToLongFunction;

/** Shows lines that do not all fit a page at a time, so that none is lost on a small module. */
final class Pages {
    private static final int PAGE_MILLIS = 2500;

    private Pages() {}

    /**
     * The items to show now, in room for so many. The last page is filled up from the one before it.
     *
     * @param millisShown that method of the canvas or the screen
     */
    static <T> List<T> current(List<T> items, int room, ToLongFunction<Object> millisShown) {
        int perPage = Math.max(1, room);
        if (items.size() <= perPage) {
            return items;
        }
        int pages = (items.size() + perPage - 1) / perPage;
        // The items are made afresh for each frame, so their number is all that there is to know them by.
        long millis = millisShown.applyAsLong("pages of " + items.size());
        int first = Math.min((int) (millis / PAGE_MILLIS % pages) * perPage, items.size() - perPage);
        return items.subList(first, first + perPage);
    }
}

package dev.dotpanel.client.work;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The visitor's drafts. One is replaced only by its own next version, and removed only on request. */
public final class Shelf {
    private static final String PREFIX = "dotpanel.draft.";

    private final Store store;

    /** What the store had no room for. It lasts as long as the page. */
    private final Map<String, Draft> unstored = new HashMap<>();

    public Shelf(Store store) {
        this.store = store;
    }

    /** Saves over the previous version, unless another tab has changed that since: then both are kept. */
    public Draft save(@Nullable Draft previous, Work work, long nowMillis) {
        String id = previous != null && previous.equals(find(previous.id())) ? previous.id() : freshId(nowMillis);
        var draft = new Draft(id, nowMillis, work);
        if (store.put(PREFIX + id, draft.encode())) {
            unstored.remove(id);
        } else {
            unstored.put(id, draft);
        }
        return draft;
    }

    public @Nullable Draft find(String id) {
        if (unstored.containsKey(id)) {
            return unstored.get(id);
        }
        String stored = store.get(PREFIX + id);
        return stored == null ? null : Draft.decode(id, stored);
    }

    /** Newest first. */
    public List<Draft> drafts() {
        var drafts = new ArrayList<>(unstored.values());
        for (String key : store.keys()) {
            String id = key.startsWith(PREFIX) ? key.substring(PREFIX.length()) : null;
            Draft draft = id == null || unstored.containsKey(id) ? null : find(id);
            if (draft != null) {
                drafts.add(draft);
            }
        }
        drafts.sort((a, b) -> Long.compare(b.savedMillis(), a.savedMillis()));
        return drafts;
    }

    public void delete(Draft draft) {
        unstored.remove(draft.id());
        store.remove(PREFIX + draft.id());
    }

    /** Whether closing the page would lose something. */
    public boolean hasUnstored() {
        return !unstored.isEmpty();
    }

    private String freshId(long nowMillis) {
        for (long number = nowMillis; ; number++) {
            String id = Long.toString(number, Character.MAX_RADIX);
            if (store.get(PREFIX + id) == null && !unstored.containsKey(id)) {
                return id;
            }
        }
    }
}

package dev.dotpanel.client.playground;

import dev.dotpanel.client.dom.BrowserStorage;
import dev.dotpanel.client.dom.Toast;
import dev.dotpanel.client.work.Draft;
import dev.dotpanel.client.work.Kind;
import dev.dotpanel.client.work.Shelf;
import dev.dotpanel.client.work.Work;
import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.browser.Location;
import org.teavm.jso.browser.Window;

/**
 * Knows which draft each pane is editing. An example or a link is no draft until its first edit, and then becomes a new
 * one, so opening something can never overwrite anything.
 */
final class Desk {
    private static final String OPEN_DRAFT = "dotpanel.open.";

    private final Shelf shelf = new Shelf(BrowserStorage.LASTING);
    private final Map<Kind, Draft> open = new EnumMap<>(Kind.class);
    private final Toast toast;

    Desk(Toast toast) {
        this.toast = toast;
        Window.current().addEventListener("beforeunload", event -> {
            if (shelf.hasUnstored()) {
                event.preventDefault();
            }
        });
    }

    /** Takes the fragment out of the address, so that a reload does not open it over what has happened since. */
    static void clearFragment() {
        Location location = Location.current();
        if (!location.getHash().isEmpty()) {
            Window.current().getHistory().replaceState(null, "", location.getPathName() + location.getSearch());
        }
    }

    Shelf shelf() {
        return shelf;
    }

    /** The draft that this tab had open, or else the latest of its kind. */
    @Nullable
    Draft lastUsed(Kind kind) {
        String id = BrowserStorage.OF_THIS_TAB.get(OPEN_DRAFT + kind.key());
        Draft draft = id == null ? null : shelf.find(id);
        if (draft != null) {
            return draft;
        }
        for (Draft latest : shelf.drafts()) {
            if (latest.work().kind() == kind) {
                return latest;
            }
        }
        return null;
    }

    /** The next edit of this kind starts a new draft. */
    void startAfresh(Kind kind) {
        open.remove(kind);
    }

    void carryOn(Draft draft) {
        open.put(draft.work().kind(), draft);
        BrowserStorage.OF_THIS_TAB.put(OPEN_DRAFT + draft.work().kind().key(), draft.id());
    }

    /** Saves an edit, and returns words for where it now is. */
    String save(Work work) {
        boolean warned = shelf.hasUnstored();
        carryOn(shelf.save(open.get(work.kind()), work, System.currentTimeMillis()));
        clearFragment();
        if (shelf.hasUnstored() && !warned) {
            toast.show("This browser's storage is full or blocked. Use Share to keep your work as a link.");
        }
        return shelf.hasUnstored() ? "Not saved" : "Saved";
    }
}

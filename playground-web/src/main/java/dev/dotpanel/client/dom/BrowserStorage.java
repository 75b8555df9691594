package dev.dotpanel.client.dom;

import dev.dotpanel.client.work.Store;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.browser.Storage;

/** Web Storage. Any use of it throws where the visitor has blocked it, and it then acts as empty and full. */
public enum BrowserStorage implements Store {
    /** Shared by the site's tabs, and kept. */
    LASTING,
    /** This tab's own; it outlives a reload. */
    OF_THIS_TAB;

    private interface Use {
        String of(Storage storage);
    }

    @Override
    public @Nullable String get(String key) {
        return attempt(storage -> storage.getItem(key));
    }

    @Override
    public boolean put(String key, String value) {
        return attempt(storage -> {
                    storage.setItem(key, value);
                    return value;
                })
                != null;
    }

    @Override
    public void remove(String key) {
        attempt(storage -> {
            storage.removeItem(key);
            return key;
        });
    }

    @Override
    public List<String> keys() {
        var keys = new ArrayList<String>();
        attempt(storage -> {
            for (int i = 0; i < storage.getLength(); i++) {
                keys.add(storage.key(i));
            }
            return "";
        });
        return keys;
    }

    private @Nullable String attempt(Use use) {
        try {
            return use.of(this == LASTING ? Storage.getLocalStorage() : Storage.getSessionStorage());
        } catch (RuntimeException blockedOrFull) {
            return null;
        }
    }
}

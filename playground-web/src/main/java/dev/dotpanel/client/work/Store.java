package dev.dotpanel.client.work;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Strings kept under keys. */
public interface Store {
    @Nullable
    String get(String key);

    /** Returns false, and keeps what it had, when there is no room. */
    boolean put(String key, String value);

    void remove(String key);

    List<String> keys();
}

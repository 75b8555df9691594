package dev.dotpanel.client.work;

import org.jspecify.annotations.Nullable;

/** What a piece of work is written in. */
public enum Kind {
    JAVA("java"),
    HEX("hex"),
    BITMAP("bitmap");

    private final String key;

    Kind(String key) {
        this.key = key;
    }

    /** Its name in links and drafts. */
    public String key() {
        return key;
    }

    public static @Nullable Kind withKey(String key) {
        for (Kind kind : values()) {
            if (kind.key.equals(key)) {
                return kind;
            }
        }
        return null;
    }
}

package dev.dotpanel.client.work;

import org.jspecify.annotations.Nullable;

/** Work as it was last saved. docs/playground.md gives the format. */
public record Draft(String id, long savedMillis, Work work) {
    String encode() {
        return "1\n" + work.kind().key() + "\n" + work.module() + "\n" + savedMillis + "\n" + work.text();
    }

    /** Null for what this release cannot read. */
    static @Nullable Draft decode(String id, String stored) {
        String[] head = new String[4];
        int start = 0;
        for (int i = 0; i < head.length; i++) {
            int end = stored.indexOf('\n', start);
            if (end < 0) {
                return null;
            }
            head[i] = stored.substring(start, end);
            start = end + 1;
        }
        Kind kind = Kind.withKey(head[1]);
        if (!head[0].equals("1") || kind == null) {
            return null;
        }
        try {
            return new Draft(id, Long.parseLong(head[3]), new Work(kind, head[2], stored.substring(start)));
        } catch (NumberFormatException e) {
            return null;
        }
    }
}

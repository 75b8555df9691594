package dev.dotpanel.compiler;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The latest answers by their whole source, up to a total size. */
final class AnswerCache {
    private final Map<String, Answer> answers = new LinkedHashMap<>(64, 0.75f, true);
    private final long capacity;
    private long size;

    AnswerCache(long capacityBytes) {
        capacity = capacityBytes;
    }

    synchronized @Nullable Answer get(String source) {
        return answers.get(source);
    }

    synchronized void put(String source, Answer answer) {
        if (answers.putIfAbsent(source, answer) == null) {
            size += weight(source, answer);
        }
        var oldestFirst = answers.entrySet().iterator();
        while (size > capacity) {
            var oldest = oldestFirst.next();
            size -= weight(oldest.getKey(), oldest.getValue());
            oldestFirst.remove();
        }
    }

    private static long weight(String source, Answer answer) {
        return 2L * source.length() + answer.weight();
    }
}

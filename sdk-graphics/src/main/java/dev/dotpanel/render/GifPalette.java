package dev.dotpanel.render;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;

/** The colours of one frame of a GIF. Those that find no room are of softened edges, which nobody misses. */
final class GifPalette {
    static final int TRANSPARENT = 0;

    private static final int OPAQUE = 0xFF000000;

    private final Map<Integer, Integer> counts = new LinkedHashMap<>();
    private final Map<Integer, Integer> indices = new HashMap<>();
    private int[] colors = new int[0];
    private int used = TRANSPARENT + 1;

    void count(int pixel) {
        counts.put(pixel | OPAQUE, counts.getOrDefault(pixel | OPAQUE, 0) + 1);
    }

    /** The table for the pixels that were counted. Its length is a power of two, from 4 to 256. */
    int[] choose() {
        var commonest = new ArrayList<>(counts.entrySet());
        commonest.sort((one, other) -> other.getValue() - one.getValue());
        int size = 4;
        while (size < 256 && size <= commonest.size()) {
            size *= 2;
        }
        colors = new int[size];
        // When colours are short, one that is close to a colour already taken waits for a later round.
        for (int apart : commonest.size() < size ? new int[] {1} : new int[] {150, 12, 1}) {
            for (int i = 0; i < commonest.size() && used < size; i++) {
                int color = commonest.get(i).getKey();
                if (used == 1 || distance(colors[nearest(color)], color) >= apart) {
                    colors[used++] = color;
                }
            }
        }
        return colors;
    }

    /** The place in the chosen table that is nearest to this pixel. */
    int index(int pixel) {
        return indices.computeIfAbsent(pixel, this::nearest);
    }

    private int nearest(int color) {
        int best = 1;
        for (int i = 2; i < used; i++) {
            if (distance(colors[i], color) < distance(colors[best], color)) {
                best = i;
            }
        }
        return best;
    }

    private static int distance(int one, int other) {
        int sum = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            int difference = (one >> shift & 0xFF) - (other >> shift & 0xFF);
            sum += difference * difference;
        }
        return sum;
    }
}

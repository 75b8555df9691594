package dev.dotpanel.ui;

import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;

/** Passes bytes on as text. A character whose bytes come in two writes waits for the second. */
final class Utf8Sink extends OutputStream {
    private final Consumer<String> target;
    private byte[] waiting = {};

    Utf8Sink(Consumer<String> target) {
        this.target = target;
    }

    @Override
    public void write(int value) {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public synchronized void write(byte[] bytes, int offset, int length) {
        var all = new byte[waiting.length + length];
        System.arraycopy(waiting, 0, all, 0, waiting.length);
        System.arraycopy(bytes, offset, all, waiting.length, length);
        int whole = all.length - unfinished(all);
        waiting = new byte[all.length - whole];
        System.arraycopy(all, whole, waiting, 0, waiting.length);
        target.accept(new String(all, 0, whole, StandardCharsets.UTF_8));
    }

    /** How many bytes at the end are the start of a longer character. */
    private static int unfinished(byte[] bytes) {
        for (int count = 1; count <= Math.min(3, bytes.length); count++) {
            int value = bytes[bytes.length - count] & 0xFF;
            if (value < 0x80 || value >= 0xC0) {
                int needed = value >= 0xF0 ? 4 : value >= 0xE0 ? 3 : value >= 0xC0 ? 2 : 1;
                return needed > count ? count : 0;
            }
        }
        return 0;
    }
}

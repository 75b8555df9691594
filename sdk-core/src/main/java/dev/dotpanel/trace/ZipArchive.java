package dev.dotpanel.trace;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.Map;
import java.util.zip.ZipInputStream;

/** A zip file in memory whose entries open in any order; the JDK offers that only for a file on disk. */
final class ZipArchive {
    private static final int END_RECORD = 0x06054B50;
    private static final int DIRECTORY_RECORD = 0x02014B50;

    private record Entry(int offset, long size) {}

    private final byte[] bytes;
    private final Map<String, Entry> entries = new HashMap<>();

    ZipArchive(byte[] bytes) throws IOException {
        this.bytes = bytes;
        int end = bytes.length - 22;
        while (end >= 0 && number(end, 4) != END_RECORD) {
            end--;
        }
        if (end < 0) {
            throw new IOException("the file is cut off before the end of its zip archive; save or copy it again");
        }
        int at = number(end + 16, 4);
        int stop = at + number(end + 12, 4);
        for (int left = number(end + 10, 2); left > 0; left--) {
            int offset = number(at + 42, 4);
            String path = text(at + 46, number(at + 28, 2));
            // No checksum covers the directory, and a chunk lost from it would only make the capture shorter.
            if (number(at, 4) != DIRECTORY_RECORD || !path.equals(text(offset + 30, number(offset + 26, 2)))) {
                throw damaged();
            }
            entries.put(
                    path.substring(path.lastIndexOf('/') + 1), new Entry(offset, number(at + 24, 4) & 0xFFFF_FFFFL));
            at += 46 + number(at + 28, 2) + number(at + 30, 2) + number(at + 32, 2);
        }
        if (at != stop) {
            throw damaged();
        }
    }

    /** The entries' names, without their folders. */
    Iterable<String> names() {
        return entries.keySet();
    }

    /** An entry's unpacked size, or -1 if there is none of that name. */
    long size(String name) {
        Entry entry = entries.get(name);
        return entry == null ? -1 : entry.size();
    }

    InputStream open(String name) throws IOException {
        Entry entry = entries.get(name);
        if (entry == null || entry.offset() < 0 || entry.offset() >= bytes.length) {
            throw damaged();
        }
        var in = new ZipInputStream(new ByteArrayInputStream(bytes, entry.offset(), bytes.length - entry.offset()));
        try {
            if (in.getNextEntry() != null) {
                return in;
            }
        } catch (IllegalArgumentException e) {
            // The entry's name is not UTF-8.
        }
        throw damaged();
    }

    static IOException damaged() {
        return new IOException("the zip archive is damaged; save or copy it again");
    }

    private String text(int at, int length) throws IOException {
        if (at < 0 || at > bytes.length - length) {
            throw damaged();
        }
        return new String(bytes, at, length, UTF_8);
    }

    private int number(int at, int length) throws IOException {
        if (at < 0 || at > bytes.length - length) {
            throw damaged();
        }
        int value = 0;
        for (int i = length - 1; i >= 0; i--) {
            value = value << 8 | (bytes[at + i] & 0xFF);
        }
        return value;
    }
}

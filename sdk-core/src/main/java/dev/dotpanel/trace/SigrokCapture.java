package dev.dotpanel.trace;

import dev.dotpanel.textfile.Quantity;
import dev.dotpanel.textfile.TextInput;
import dev.dotpanel.trace.Capture.Sink;
import dev.dotpanel.trace.Capture.Wire;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleConsumer;
import java.util.zip.ZipException;

/** A sigrok session: a zip archive of a metadata file and chunks of raw samples, least significant byte first. */
final class SigrokCapture implements CaptureReader {
    private static final int LARGEST_FILE = 64 << 20;
    private static final long MOST_SAMPLE_BYTES = 8L << 30;
    private static final int LARGEST_METADATA = 1 << 20;
    private static final int WIDEST_SAMPLE = 32;

    private final ZipArchive archive;
    private final List<Wire> wires = new ArrayList<>();
    private final List<String> chunks = new ArrayList<>();
    private final double period;
    private final int unitSize;
    private final DoubleConsumer progress;
    private final byte[] buffer;
    private final int[] levelsOfByte;
    private long totalBytes;

    // How far the samples have been played.
    private InputStream chunk = new ByteArrayInputStream(new byte[0]);
    private int chunksOpened;
    private long leftInChunk;
    private long samples;
    private int sent;

    /** The progress is told the fraction of the samples that has been played. */
    SigrokCapture(InputStream in, DoubleConsumer progress) throws IOException {
        this.progress = progress;
        byte[] bytes = in.readNBytes(LARGEST_FILE + 1);
        if (bytes.length > LARGEST_FILE) {
            throw new IOException("a sigrok session may be 64 MB at most; export it as VCD, which has no limit");
        }
        archive = new ZipArchive(bytes);
        for (String name : archive.names()) {
            OtherFormats.refuseEntry(name);
        }
        Map<String, String> metadata = metadata();
        double rate = Quantity.hertz(metadata.getOrDefault("samplerate", ""));
        if (!(rate >= 1)) {
            throw new IOException("the session's metadata gives no sample rate");
        }
        period = 1e9 / rate;
        unitSize = unitSize(metadata.getOrDefault("unitsize", "1"));
        buffer = new byte[unitSize << 14];
        levelsOfByte = new int[unitSize << 8];
        for (int bit = 0; bit < 8 * unitSize; bit++) {
            String name = metadata.get("probe" + (bit + 1));
            if (name != null) {
                wires.add(new Wire("", name, -1, bit));
            }
        }
        findChunks(metadata.getOrDefault("capturefile", "logic-1"));
    }

    @Override
    public List<Wire> wires() {
        return wires;
    }

    @Override
    public long sampleNanos() {
        return (long) Math.ceil(period);
    }

    @Override
    public void begin(int[] masks) {
        for (int i = 0; i < masks.length; i++) {
            int bit = wires.get(i).signal();
            for (int value = 0; value < 256; value++) {
                levelsOfByte[(bit >> 3) << 8 | value] |= (value >> (bit & 7) & 1) * masks[i];
            }
        }
    }

    @Override
    public boolean playMore(Sink sink) throws IOException {
        try {
            int length = fill(buffer, chunk);
            leftInChunk -= length;
            if (leftInChunk < 0 || length % unitSize != 0 || (length == 0 && leftInChunk != 0)) {
                throw ZipArchive.damaged();
            }
            playSamples(length, sink);
            progress.accept((double) samples * unitSize / totalBytes);
            return length > 0 || nextChunk(sink);
        } catch (ZipException | EOFException e) {
            throw ZipArchive.damaged();
        }
    }

    private boolean nextChunk(Sink sink) throws IOException {
        chunk.close();
        if (chunksOpened == chunks.size()) {
            sink.at(Math.round(samples * period), sent, 0);
            return false;
        }
        String name = chunks.get(chunksOpened++);
        chunk = archive.open(name);
        leftInChunk = archive.size(name);
        return true;
    }

    /** Stands in for readNBytes, which in TeaVM reads on when the buffer is full. */
    private static int fill(byte[] buffer, InputStream in) throws IOException {
        int length = 0;
        for (int read; length < buffer.length && (read = in.read(buffer, length, buffer.length - length)) >= 0; ) {
            length += read;
        }
        return length;
    }

    private void playSamples(int length, Sink sink) {
        for (int at = 0, sample = 0; at < length; sample++) {
            int levels = 0;
            for (int i = 0; i < unitSize; i++) {
                levels |= levelsOfByte[i << 8 | (buffer[at++] & 0xFF)];
            }
            if (levels != sent || (sample == 0 && samples == 0)) {
                sink.at(Math.round((samples + sample) * period), levels, 0);
                sent = levels;
            }
        }
        samples += length / unitSize;
    }

    private Map<String, String> metadata() throws IOException {
        if (archive.size("metadata") < 0) {
            throw new IOException("this zip archive is not a sigrok session: it has no metadata file");
        }
        var values = new HashMap<String, String>();
        try (InputStream in = archive.open("metadata")) {
            var lines = new BufferedReader(new StringReader(TextInput.decode(in.readNBytes(LARGEST_METADATA))));
            for (String line; (line = lines.readLine()) != null; ) {
                int equals = line.indexOf('=');
                if (equals > 0) {
                    values.putIfAbsent(
                            line.substring(0, equals).trim().toLowerCase(Locale.ROOT),
                            line.substring(equals + 1).trim());
                }
            }
        } catch (ZipException | EOFException e) {
            throw ZipArchive.damaged();
        }
        return values;
    }

    private static int unitSize(String text) throws IOException {
        for (int size = 1; size <= WIDEST_SAMPLE; size++) {
            if (text.equals(Integer.toString(size))) {
                return size;
            }
        }
        throw new IOException("the session's unitsize is '" + text + "'; expected 1 to " + WIDEST_SAMPLE);
    }

    /** Version 1 keeps the samples in one file; version 2 numbers its chunks from 1. */
    private void findChunks(String stem) throws IOException {
        int count = 0;
        for (String name : archive.names()) {
            count += name.startsWith(stem + "-") ? 1 : 0;
        }
        for (int i = 1; i <= count; i++) {
            chunks.add(stem + "-" + i);
        }
        if (count == 0) {
            chunks.add(stem);
        }
        for (String name : chunks) {
            if (archive.size(name) < 0) {
                throw new IOException("the session lacks its logic samples " + name + "; save it again");
            }
            totalBytes += archive.size(name);
        }
        if (totalBytes == 0) {
            throw new IOException("the session holds no samples");
        } else if (totalBytes > MOST_SAMPLE_BYTES) {
            throw new IOException("the session unpacks to more than 8 GB; export it as VCD, which has no limit");
        }
    }
}

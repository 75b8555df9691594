package dev.dotpanel.trace;

import dev.dotpanel.trace.Capture.Sink;
import dev.dotpanel.trace.Capture.Wire;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;

/** Streams an analyzer's CSV: a row for each change with its time first, or a row for each sample. */
final class CsvCapture implements CaptureReader {
    /** Times with no common step this large were rounded from some other step, which cannot be recovered. */
    private static final long LEAST_STEP = 20;

    private static final long LONGEST_GUESSED_STEP = 1000;

    private final CsvRows rows;
    private final CsvHeader header = new CsvHeader();
    private final List<Wire> wires = new ArrayList<>();
    private final int columns;
    private final char separator;
    private final boolean hasTime;
    private final double unitNanos;
    private final CsvTime time;

    /** For each column, the bits that it sets. */
    private final int[] masks;

    private long count;
    private long nanos;
    private int levels;
    private long commonStep;
    private long shortestStep = LONGEST_GUESSED_STEP;

    CsvCapture(Reader in) throws IOException {
        rows = new CsvRows(in);
        do {
            if (!rows.next()) {
                throw new IOException("the CSV has no rows of samples; export the capture again");
            }
        } while (header.take(rows.text()));
        List<String> names = header.names();
        columns = names.size();
        masks = new int[columns];
        hasTime = header.hasTime();
        unitNanos = header.unitNanos();
        time = new CsvTime(unitNanos);
        separator = separator(rows.text());
        if (columns >= CsvRows.MOST_FIELDS) {
            throw problem("a CSV may have " + (CsvRows.MOST_FIELDS - 1) + " columns at most");
        } else if (!(unitNanos > 0 && unitNanos <= 1e9)) {
            throw problem("the CSV gives no time. Export it with a first column Time [s], or add a line at the top such"
                    + " as ; Samplerate: 1 MHz");
        }
        findWires(names);
    }

    /** Between spaces, a comma is a decimal one. */
    private char separator(String row) {
        char separator = CsvHeader.separator(row.trim());
        return separator == ',' && rows.split(',') < columns ? ' ' : separator;
    }

    /** Analog channels are left out. */
    private void findWires(List<String> names) throws IOException {
        int extra = extraFields(rows.split(separator));
        for (int column = hasTime ? 1 : 0; column < columns; column++) {
            if (names.get(column).equalsIgnoreCase(names.get(0)) && hasTime) {
                throw problem(
                        "each channel has a column of times; export the capture with one column of times for all");
            } else if (CsvHeader.isLevel(rows.field(column + extra))) {
                wires.add(new Wire("", names.get(column), -1, column));
            }
        }
        if (wires.size() < 2) {
            throw problem("expected a column of 0 and 1 for each wire. Export the raw digital channels, not a decoder's"
                    + " table or one number for all channels");
        }
    }

    @Override
    public List<Wire> wires() {
        return wires;
    }

    /** Saleae's files do not give the rate, so it is taken from the steps between their times. */
    @Override
    public long sampleNanos() {
        if (header.sampleRate >= 1) {
            return (long) Math.ceil(1e9 / header.sampleRate);
        }
        return commonStep >= LEAST_STEP ? commonStep : shortestStep;
    }

    @Override
    public void begin(int[] wireMasks) {
        for (int i = 0; i < wireMasks.length; i++) {
            masks[wires.get(i).signal()] = wireMasks[i];
        }
    }

    @Override
    public boolean playMore(Sink sink) throws IOException {
        int before = levels;
        long since = nanos;
        boolean taken = takeRow();
        if (taken && (count == 1 || levels != before)) {
            step(count > 2 ? nanos - since : 0);
            sink.at(nanos, levels, 0);
        }
        if (rows.next()) {
            return true;
        }
        sink.at(nanos, levels, 0);
        return false;
    }

    private boolean takeRow() throws IOException {
        int fields = rows.split(separator);
        char first = fields == 0 || rows.starts[0] == rows.stops[0] ? ';' : rows.buffer[rows.starts[0]];
        if ((first < '0' || first > '9') && first != '-' && CsvHeader.isComment(rows.text())) {
            return false;
        }
        int extra = extraFields(fields);
        long next = hasTime ? time.read(rows.buffer, rows.starts[0], rows.stops[extra]) : Math.round(count * unitNanos);
        if (next == CsvTime.INVALID) {
            throw problem("'" + excerpt(0) + "' is not a time");
        } else if (next < nanos) {
            throw problem("time runs backwards, to " + excerpt(0));
        }
        int high = 0;
        for (int column = 0; column < columns; column++) {
            if (masks[column] != 0) {
                int at = rows.starts[column + extra];
                int level = rows.stops[column + extra] - at == 1 ? rows.buffer[at] - '0' : -1;
                if (level >>> 1 != 0) {
                    throw problem(
                            "'" + excerpt(column + extra) + "' in column " + (column + 1) + " is neither 0 nor 1");
                }
                high |= masks[column] * level;
            }
        }
        count++;
        nanos = next;
        levels = high;
        return true;
    }

    /** A decimal comma without quotes makes two fields of the time. */
    private int extraFields(int fields) throws IOException {
        boolean decimalComma = hasTime && separator == ',' && fields == columns + 1;
        if (fields != columns && !decimalComma) {
            throw problem(
                    rows.isLast() && fields < columns
                            ? "the file is cut off; export it again, or delete this last line to replay what is there"
                            : "this row has " + fields + " columns, and the titles have " + columns);
        }
        return decimalComma ? 1 : 0;
    }

    private void step(long step) {
        if (step > 0 && commonStep != 1) {
            for (long other = step; other != 0; ) {
                long rest = commonStep % other;
                commonStep = other;
                other = rest;
            }
        }
        shortestStep = step > 0 ? Math.min(shortestStep, step) : shortestStep;
    }

    private String excerpt(int field) {
        String text = rows.field(field);
        return text.length() > 30 ? text.substring(0, 30) + "..." : text;
    }

    private IOException problem(String what) {
        return new IOException("line " + rows.line() + ": " + what);
    }
}

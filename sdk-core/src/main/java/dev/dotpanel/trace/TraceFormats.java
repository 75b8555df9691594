package dev.dotpanel.trace;

import dev.dotpanel.textfile.TextInput;
import dev.dotpanel.trace.script.HexScript;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Locale;
import java.util.zip.GZIPInputStream;

/** Tells the formats apart by how they begin, since a dropped or piped file may have any name. */
final class TraceFormats {
    private static final List<String> VCD_OPENINGS =
            List.of("$date", "$version", "$comment", "$timescale", "$timezero", "$scope", "$var", "$enddefinitions");

    private TraceFormats() {}

    static Trace read(InputStream file) throws IOException {
        var in = new Progress(file);
        byte[] head = in.readNBytes(HexScript.LARGEST + 1);
        if (startsWith(head, 0x1F, 0x8B)) {
            InputStream unpacked = unpacked(joined(head, in));
            return read(unpacked.readNBytes(HexScript.LARGEST + 1), unpacked, in);
        }
        return read(head, in, in);
    }

    private static Trace read(byte[] head, InputStream rest, Progress progress) throws IOException {
        OtherFormats.refuse(head);
        if (startsWith(head, 'P', 'K')) {
            return new Trace(new SigrokCapture(joined(head, rest), progress::reached), "", progress);
        }
        String text = TextInput.decode(head);
        if (isVcd(text)) {
            return new Trace(new VcdCapture(TextInput.reader(joined(head, rest))), "", progress);
        } else if (CsvHeader.begins(text)) {
            return new Trace(new CsvCapture(TextInput.reader(joined(head, rest))), "", progress);
        } else if (text.indexOf(0) >= 0) {
            throw new IOException(
                    "this is not a VCD, a CSV, a sigrok session or a hex script; export the capture as VCD or CSV");
        } else if (head.length > HexScript.LARGEST) {
            throw new IOException("this is not a VCD, a CSV or a sigrok session, and a hex script may be 1 MB at most");
        } else if (text.isBlank()) {
            throw new IOException("the file is empty; expected a VCD, a CSV, a sigrok session or a hex script");
        }
        return new Trace(null, text, progress);
    }

    /** The JDK reports a gzip file that ends early with no words at all. */
    private static InputStream unpacked(InputStream packed) throws IOException {
        try {
            return new GZIPInputStream(packed) {
                @Override
                public int read(byte[] into, int offset, int length) throws IOException {
                    try {
                        return super.read(into, offset, length);
                    } catch (EOFException e) {
                        throw cutOff(e);
                    }
                }
            };
        } catch (EOFException e) {
            throw cutOff(e);
        }
    }

    private static IOException cutOff(EOFException cause) {
        return new IOException("the gzip file is cut off; save or copy it again", cause);
    }

    private static boolean isVcd(String text) {
        for (int start = 0, end; start < text.length(); start = end + 1) {
            end = text.indexOf('\n', start);
            end = end < 0 ? text.length() : end;
            String line = text.substring(start, end).trim().toLowerCase(Locale.ROOT);
            for (String opening : VCD_OPENINGS) {
                if (line.startsWith(opening)) {
                    return true;
                }
            }
        }
        return false;
    }

    private static boolean startsWith(byte[] bytes, int first, int second) {
        return bytes.length >= 2 && (bytes[0] & 0xFF) == first && (bytes[1] & 0xFF) == second;
    }

    /** The whole stream again. The JDK's SequenceInputStream would close the caller's. */
    private static InputStream joined(byte[] head, InputStream rest) {
        var first = new ByteArrayInputStream(head);
        return new InputStream() {
            @Override
            public int read() throws IOException {
                return (first.available() > 0 ? first : rest).read();
            }

            @Override
            public int read(byte[] into, int offset, int length) throws IOException {
                return (first.available() > 0 ? first : rest).read(into, offset, length);
            }
        };
    }
}

package dev.dotpanel.client.work;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;
import java.util.StringTokenizer;
import java.util.zip.DataFormatException;
import java.util.zip.Deflater;
import java.util.zip.Inflater;
import org.jspecify.annotations.Nullable;

/** Work in a URL's fragment, which never reaches a server. docs/playground.md gives the format. */
public final class ShareLink {
    private static final String DAMAGED = "This link is cut short or damaged. Ask for it again.";

    private ShareLink() {}

    /** The fragment, with its #. */
    public static String encode(Work work) {
        byte[] text = work.text().getBytes(UTF_8);
        if (text.length > Work.MOST_BYTES) {
            throw new IllegalArgumentException("A link holds 256 KB of text at most.");
        }
        String module = work.module().isEmpty() ? "" : "&module=" + work.module();
        return "#v=1" + module + "&" + work.kind().key() + "="
                + Base64.getUrlEncoder().withoutPadding().encodeToString(deflate(text));
    }

    /** Null when the fragment is no share link; one that is, but cannot be read, throws IllegalArgumentException. */
    public static @Nullable Work decode(String fragment) {
        Map<String, String> fields = fields(fragment);
        String version = fields.get("v");
        if (version == null) {
            return null;
        }
        if (!version.equals("1")) {
            throw new IllegalArgumentException(
                    version.isEmpty() ? DAMAGED : "This link was made by a newer Dotpanel than this one.");
        }
        for (Kind kind : Kind.values()) {
            String packed = fields.get(kind.key());
            if (packed != null) {
                return new Work(kind, fields.getOrDefault("module", ""), new String(inflate(unpack(packed)), UTF_8));
            }
        }
        throw new IllegalArgumentException(DAMAGED);
    }

    /** The example that a fragment names, or null. */
    public static @Nullable String example(String fragment) {
        return fields(fragment).get("example");
    }

    private static Map<String, String> fields(String fragment) {
        var fields = new HashMap<String, String>();
        for (var tokens = new StringTokenizer(fragment, "#&"); tokens.hasMoreTokens(); ) {
            String field = tokens.nextToken();
            int equals = field.indexOf('=');
            if (equals > 0) {
                fields.put(field.substring(0, equals), field.substring(equals + 1));
            }
        }
        return fields;
    }

    /** Stops at the first stray character: chat programs take a sentence's full stop or bracket into its link. */
    private static byte[] unpack(String packed) {
        int end = 0;
        while (end < packed.length() && isBase64(packed.charAt(end))) {
            end++;
        }
        return Base64.getUrlDecoder().decode(packed.substring(0, end % 4 == 1 ? end - 1 : end));
    }

    private static boolean isBase64(char c) {
        return c == '-' || c == '_' || (c < 0x80 && Character.isLetterOrDigit(c));
    }

    private static byte[] deflate(byte[] text) {
        var deflater = new Deflater(Deflater.BEST_COMPRESSION);
        deflater.setInput(text);
        deflater.finish();
        var packed = new ByteArrayOutputStream();
        byte[] chunk = new byte[4096];
        while (!deflater.finished()) {
            packed.write(chunk, 0, deflater.deflate(chunk));
        }
        deflater.end();
        return packed.toByteArray();
    }

    private static byte[] inflate(byte[] packed) {
        var inflater = new Inflater();
        try {
            inflater.setInput(packed);
            var text = new ByteArrayOutputStream();
            byte[] chunk = new byte[4096];
            while (!inflater.finished()) {
                int length = inflater.inflate(chunk);
                if (length == 0 && !inflater.finished()) {
                    throw new IllegalArgumentException(DAMAGED);
                }
                text.write(chunk, 0, length);
                if (text.size() > Work.MOST_BYTES) {
                    throw new IllegalArgumentException("This link holds more than the 256 KB that can be opened.");
                }
            }
            return text.toByteArray();
        } catch (DataFormatException e) {
            throw new IllegalArgumentException(DAMAGED, e);
        } finally {
            inflater.end();
        }
    }
}

package dev.dotpanel.compiler;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** What came of a compile, in the form that crosses the pipe from the child: errors, or else a script. */
record Answer(List<CompileError> errors, String script) {
    static Answer failure(String message) {
        return new Answer(List.of(new CompileError(0, 0, message)), "");
    }

    String scriptOrThrow() throws CompileException {
        if (!errors.isEmpty()) {
            throw new CompileException(errors);
        }
        return script;
    }

    /** Roughly the bytes that it takes to keep. */
    int weight() {
        return 500 + 2 * (script.length() + errors.toString().length());
    }

    void write(DataOutputStream out) throws IOException {
        out.writeInt(errors.size());
        for (CompileError error : errors) {
            out.writeInt(error.line());
            out.writeInt(error.column());
            writeText(out, error.message());
        }
        writeText(out, script);
        out.flush();
    }

    static Answer read(DataInputStream in) throws IOException {
        var errors = new ArrayList<CompileError>();
        for (int left = in.readInt(); left > 0; left--) {
            errors.add(new CompileError(in.readInt(), in.readInt(), readText(in)));
        }
        return new Answer(errors, readText(in));
    }

    static void writeText(DataOutputStream out, String text) throws IOException {
        byte[] bytes = text.getBytes(UTF_8);
        out.writeInt(bytes.length);
        out.write(bytes);
    }

    static String readText(DataInputStream in) throws IOException {
        byte[] bytes = new byte[in.readInt()];
        in.readFully(bytes);
        return new String(bytes, UTF_8);
    }
}

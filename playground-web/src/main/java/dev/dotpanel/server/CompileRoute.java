package dev.dotpanel.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import dev.dotpanel.compiler.CompileError;
import dev.dotpanel.compiler.CompileException;
import dev.dotpanel.compiler.CompileService;
import dev.dotpanel.textfile.TextInput;
import io.javalin.http.Context;
import io.javalin.http.Handler;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;

/** POST api/compile. */
final class CompileRoute implements Handler {
    /** A client that is cut off while it is still sending sees a broken connection, not the answer. */
    private static final int MOST_DISCARDED = 16 << 20;

    private final CompileService compiler;

    CompileRoute(CompileService compiler) {
        this.compiler = compiler;
    }

    @Override
    public void handle(Context request) throws CompileException, IOException {
        InputStream body = request.bodyInputStream();
        byte[] source = body.readNBytes(CompileService.SOURCE_LIMIT + 1);
        if (source.length > CompileService.SOURCE_LIMIT) {
            body.skip(MOST_DISCARDED);
            refuse(request, 413, "A sketch may be 256 KB at most.");
            return;
        }
        String script = compiler.compile(TextInput.decode(source));
        request.contentType("text/javascript; charset=utf-8").result(script.getBytes(UTF_8));
    }

    static void refuse(Context request, int status, String message) {
        refuse(request, status, List.of(new CompileError(0, 0, message)));
    }

    static void refuse(Context request, int status, List<CompileError> errors) {
        request.status(status)
                .contentType("application/json")
                .result(new Gson().toJson(Map.of("errors", errors)).getBytes(UTF_8));
    }
}

package dev.dotpanel.server;

import dev.dotpanel.compiler.CompileService;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;

/** The one server, and so the one compiler, of a test run. It starts when first asked for and ends with the JVM. */
public final class SharedServer {
    private static PlaygroundServer server;

    private SharedServer() {}

    public static URI uri() {
        return server().uri();
    }

    public static CompileService compiler() {
        return server().compiler();
    }

    private static synchronized PlaygroundServer server() {
        if (server == null) {
            try {
                // Compiling every example ahead would only take the processor from the tests.
                server = PlaygroundServer.start("127.0.0.1", 0, false);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return server;
    }
}

package dev.dotpanel.server;

import dev.dotpanel.compiler.CompileException;
import dev.dotpanel.compiler.CompileService;
import dev.dotpanel.site.Example;
import dev.dotpanel.site.Site;
import io.javalin.Javalin;
import io.javalin.compression.CompressionStrategy;
import io.javalin.compression.Gzip;
import io.javalin.config.RoutesConfig;
import io.javalin.util.JavalinException;
import java.io.IOException;
import java.net.InetAddress;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.UnknownHostException;
import java.util.List;
import java.util.Objects;
import java.util.zip.Deflater;

/** Serves the playground, the docs and the compile service. */
public final class PlaygroundServer implements AutoCloseable {
    private final Site site;
    private final CompileService compiler;
    private final Javalin http;
    private final String host;

    private PlaygroundServer(String host, Site site, CompileService compiler) {
        this.host = host;
        this.site = site;
        this.compiler = compiler;
        http = Javalin.create(config -> {
            config.startup.showJavalinBanner = false;
            config.startup.showOldJavalinVersionWarning = false;
            // Only a fresh script is compressed on its way out, and somebody is waiting for it.
            config.http.compressionStrategy = new CompressionStrategy(null, new Gzip(Deflater.BEST_SPEED));
            route(config.routes);
        });
    }

    /** Starts listening, while the compiler warms up. Port 0 takes a free one. */
    public static PlaygroundServer start(String host, int port) throws IOException {
        return start(host, port, true);
    }

    static PlaygroundServer start(String host, int port, boolean warmUp) throws IOException {
        if (port < 0 || port > 65535) {
            throw new IllegalArgumentException("a port is 0 to 65535, not " + port);
        }
        InetAddress address = resolve(host);
        Site site = Site.served();
        List<String> warmUps =
                warmUp ? site.examples().stream().map(Example::source).toList() : List.of();
        var server = new PlaygroundServer(
                address.isAnyLocalAddress() ? "localhost" : host,
                site,
                new CompileService(CompileService.Limits.USUAL, warmUps));
        try {
            server.http.start(address.getHostAddress(), port);
        } catch (JavalinException e) {
            server.close();
            throw new IOException("cannot listen on port " + port + " of " + host + ": " + reason(e), e);
        }
        return server;
    }

    /** The address of the playground's page, ending in a slash. */
    public URI uri() {
        try {
            return new URI("http", null, host, http.port(), "/", null, null);
        } catch (URISyntaxException e) {
            throw new IllegalArgumentException(host + " cannot be the host of a URL", e);
        }
    }

    CompileService compiler() {
        return compiler;
    }

    @Override
    public void close() throws IOException {
        compiler.close();
        http.stop();
        site.close();
    }

    private void route(RoutesConfig routes) {
        var files = new SiteFiles(site, compiler);
        routes.before(request -> request.header("X-Content-Type-Options", "nosniff"));
        routes.post("/api/compile", new CompileRoute(compiler));
        routes.get("/*", files);
        routes.head("/*", files);
        routes.exception(CompileException.class, (e, request) -> CompileRoute.refuse(request, 422, e.errors()));
        routes.exception(
                CompileService.UnavailableException.class,
                (e, request) -> CompileRoute.refuse(request.header("Retry-After", "2"), 503, describe(e)));
        routes.exception(RuntimeException.class, (e, request) -> {
            System.err.println("dotpanel: failed to answer " + request.path() + ": " + e);
            request.status(500).result("The server failed.\n");
        });
    }

    private static InetAddress resolve(String host) throws IOException {
        try {
            return InetAddress.getByName(host);
        } catch (UnknownHostException e) {
            throw new IOException("there is no host called " + host, e);
        }
    }

    private static String reason(Throwable failure) {
        Throwable cause = failure;
        while (cause.getCause() != null) {
            cause = cause.getCause();
        }
        String reason = describe(cause);
        return reason.contains("in use") ? "it is in use; choose another with --port" : reason;
    }

    private static String describe(Throwable e) {
        return Objects.requireNonNullElse(e.getMessage(), e.toString());
    }
}

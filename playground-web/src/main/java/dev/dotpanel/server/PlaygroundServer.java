package dev.dotpanel.server;

import dev.dotpanel.site.Site;
import io.javalin.Javalin;
import java.io.IOException;
import java.net.URI;

/** Serves the playground and the docs. */
public final class PlaygroundServer implements AutoCloseable {
    private final Site site;
    private final Javalin http;
    private final String host;

    private PlaygroundServer(String host, int port) throws IOException {
        this.host = host;
        site = new Site(true);
        http = Javalin.create(config -> {
            config.startup.showJavalinBanner = false;
            config.startup.showOldJavalinVersionWarning = false;
            config.http.generateEtags = true;
            config.routes.get("/*", new SiteFiles(site));
        });
        http.start(host, port);
    }

    /** Starts listening; port 0 takes a free one. */
    public static PlaygroundServer start(String host, int port) throws IOException {
        return new PlaygroundServer(host, port);
    }

    /** The address of the playground's page, ending in a slash. */
    public URI uri() {
        return URI.create("http://" + host + ":" + http.port() + "/");
    }

    @Override
    public void close() throws IOException {
        http.stop();
        site.close();
    }
}

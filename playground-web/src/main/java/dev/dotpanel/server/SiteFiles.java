package dev.dotpanel.server;

import dev.dotpanel.compiler.CompileException;
import dev.dotpanel.compiler.CompileService;
import dev.dotpanel.site.Site;
import io.javalin.http.Context;
import io.javalin.http.Handler;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.zip.CRC32;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;

/** Answers a GET with a file of the site, under the content security policy of its kind. */
final class SiteFiles implements Handler {
    private static final String PAGE_POLICY =
            "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data: blob:; base-uri 'none'";

    /** A worker obeys the policy that came with its own script. This one has no network: it loads only its own blobs. */
    private static final String WORKER_POLICY = "default-src 'none'; script-src blob:";

    /** The JDK's Javadoc pages start their search with inline scripts. */
    private static final String JAVADOC_POLICY = "default-src 'self' 'unsafe-inline' data:";

    private static final Map<String, String> TYPES = Map.of(
            "html",
            "text/html; charset=utf-8",
            "js",
            "text/javascript; charset=utf-8",
            "css",
            "text/css; charset=utf-8",
            "json",
            "application/json",
            "svg",
            "image/svg+xml",
            "png",
            "image/png",
            "gif",
            "image/gif",
            "jpg",
            "image/jpeg",
            "jar",
            "application/java-archive");

    private final Site site;
    private final CompileService compiler;
    private final Map<String, Packed> packed = new ConcurrentHashMap<>();

    /** A file as browsers take it. The site does not change while it is served, so each is made once. */
    private record Packed(ByteBuffer gzip, String tag) {}

    SiteFiles(Site site, CompileService compiler) {
        this.site = site;
        this.compiler = compiler;
    }

    @Override
    public void handle(Context request) throws CompileException, IOException {
        String path = request.path().substring(1);
        if (path.isEmpty() || path.endsWith("/")) {
            path += "index.html";
        }
        if (site.paths().contains(path)) {
            request.header("Content-Security-Policy", policy(path))
                    .header("Cache-Control", "no-cache")
                    .header("Vary", "Accept-Encoding")
                    .contentType(type(path));
            send(path, request);
        } else if (site.paths().contains(path + "/index.html")) {
            request.status(302).header("Location", path.substring(path.lastIndexOf('/') + 1) + "/");
        } else if (path.equals("favicon.ico")) {
            // Browsers ask for it on the Javadoc's pages, which name no icon.
            request.status(204);
        } else {
            request.status(404).contentType("text/plain").result("There is no such page.\n");
        }
    }

    private void send(String path, Context request) throws CompileException, IOException {
        Packed file = packed.get(path);
        if (file == null) {
            file = pack(site.read(path, compiler::compile));
            packed.put(path, file);
        }
        request.header("ETag", file.tag());
        if (file.tag().equals(request.header("If-None-Match"))) {
            request.status(304);
        } else if (String.valueOf(request.header("Accept-Encoding")).contains("gzip")) {
            request.header("Content-Encoding", "gzip").result(file.gzip().array());
        } else {
            request.result(
                    new GZIPInputStream(new ByteArrayInputStream(file.gzip().array())));
        }
    }

    private static Packed pack(byte[] content) throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var gzip = new GZIPOutputStream(bytes)) {
            gzip.write(content);
        }
        var sum = new CRC32();
        sum.update(content);
        return new Packed(ByteBuffer.wrap(bytes.toByteArray()), "W/\"" + content.length + "-" + sum.getValue() + "\"");
    }

    private static String policy(String path) {
        if (path.equals("worker.js")) {
            return WORKER_POLICY;
        }
        return path.startsWith("javadoc/") ? JAVADOC_POLICY : PAGE_POLICY;
    }

    private static String type(String path) {
        String extension = path.startsWith("api/") ? "json" : path.substring(path.lastIndexOf('.') + 1);
        return TYPES.getOrDefault(extension, "text/plain; charset=utf-8");
    }
}

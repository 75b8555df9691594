package dev.dotpanel.site;

import static java.nio.charset.StandardCharsets.UTF_8;

import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.StringOutput;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Every file of the site by its path from the root. The files refer to each other by relative URLs only. */
public final class Site implements AutoCloseable {
    private interface Content {
        byte[] read() throws IOException;
    }

    private final Map<String, Content> files = new TreeMap<>();
    private final TemplateEngine templates = TemplateEngine.createPrecompiled(ContentType.Html);
    private final @Nullable FileSystem jar;

    /** Opens the site; {@code compiler} says whether its pages can count on the compile service. */
    public Site(boolean compiler) throws IOException {
        Path code = codeLocation();
        jar = Files.isDirectory(code) ? null : FileSystems.newFileSystem(code);
        addBuilt(jar == null ? code.resolve("web") : jar.getPath("web"));
        addPage("index.html", "playground.jte", Map.of("compiler", compiler, "examples", List.of()));
    }

    /** All paths, in order. */
    public Set<String> paths() {
        return files.keySet();
    }

    /** A file's content, or null when there is no such file. */
    public byte @Nullable [] read(String path) throws IOException {
        Content content = files.get(path);
        return content == null ? null : content.read();
    }

    @Override
    public void close() throws IOException {
        if (jar != null) {
            jar.close();
        }
    }

    private void addBuilt(Path root) throws IOException {
        try (var tree = Files.walk(root)) {
            for (Path file : tree.filter(Files::isRegularFile).toList()) {
                files.put(root.relativize(file).toString().replace('\\', '/'), () -> Files.readAllBytes(file));
            }
        }
    }

    private void addPage(String path, String template, Map<String, Object> parameters) {
        files.put(path, () -> {
            var html = new StringOutput();
            templates.render(template, parameters, html);
            return html.toString().getBytes(UTF_8);
        });
    }

    private static Path codeLocation() throws IOException {
        try {
            return Path.of(Site.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
        } catch (URISyntaxException e) {
            throw new IOException(e);
        }
    }
}

package dev.dotpanel.site;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import dev.dotpanel.compiler.CompileException;
import dev.dotpanel.compiler.Sdk;
import dev.dotpanel.docs.Block;
import dev.dotpanel.docs.DocPage;
import dev.dotpanel.docs.Manual;
import dev.dotpanel.project.MavenProject;
import dev.dotpanel.release.Release;
import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.StringOutput;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.json.JSON;

/** Every file of the site by its path from the root. The files refer to each other by relative URLs only. */
public final class Site implements AutoCloseable {
    private static final Gson JSON = new GsonBuilder().disableHtmlEscaping().create();

    /** Makes the script of a sketch that the build has not compiled. */
    public interface Scripts {
        /** Compiles it. */
        String compile(String source) throws CompileException, IOException;
    }

    /** A sketch whose script the site has, so that it runs with no compile service. */
    private record Compiled(String source, String script) {}

    private interface Content {
        byte[] read(Scripts scripts) throws CompileException, IOException;
    }

    private final Map<String, Content> files = new TreeMap<>();
    private final TemplateEngine templates = TemplateEngine.createPrecompiled(ContentType.Html);
    private final @Nullable FileSystem jar;
    private final boolean served;
    private final List<Example> examples = new ArrayList<>();
    private final List<Compiled> compiled = new ArrayList<>();

    private Site(boolean served, List<Example> added) throws IOException {
        this.served = served;
        Path code = Sdk.locationOf(Site.class);
        jar = Files.isDirectory(code) ? null : FileSystems.newFileSystem(code);
        Path built = jar == null ? code : jar.getPath("/");
        addFolder("", built.resolve("web"));
        addExamples(built.resolve("examples"), added);
        addDocs(built.resolve("docs"));
        for (String artifact : MavenProject.ARTIFACTS) {
            files.put("sdk/" + artifact + ".jar", scripts -> Release.jar(artifact));
        }
        addJson("api/compiled", compiled);
        addPage(
                "embed.html",
                "embed.jte",
                Map.of("compiler", served, "root", "", "title", "An LCD panel", "script", ""));
        addPage(
                "index.html",
                "playground.jte",
                Map.of("compiler", served, "examples", examples, "styles", styles(built)));
        files.put("api/completions", scripts -> Files.readAllBytes(built.resolve("web/javadoc/completions.json")));
    }

    /** The site whose pages can count on the compile service. */
    public static Site served() throws IOException {
        return new Site(true, List.of());
    }

    /** The site for a host of plain files, with these sketches ahead of the examples or in place of their namesakes. */
    public static Site exported(List<Example> added) throws IOException {
        return new Site(false, added);
    }

    /** The examples, in the order of the playground's list. */
    public List<Example> examples() {
        return examples;
    }

    /** All paths, in order. */
    public Set<String> paths() {
        return files.keySet();
    }

    /** The content at one of the {@link #paths}. */
    public byte[] read(String path, Scripts scripts) throws CompileException, IOException {
        Content content = files.get(path);
        if (content == null) {
            throw new IllegalArgumentException("the site has no " + path);
        }
        return content.read(scripts);
    }

    @Override
    public void close() throws IOException {
        if (jar != null) {
            jar.close();
        }
    }

    /** The playground carries its style sheets in its page: a request for each would hold up its first picture. */
    private static String styles(Path built) throws IOException {
        var styles = new StringBuilder();
        for (String name : List.of("site", "icons", "live", "playground", "inspector", "capture", "bitmap")) {
            styles.append(Files.readString(built.resolve("web/assets/" + name + ".css")));
        }
        return styles.toString();
    }

    private void addExamples(Path folder, List<Example> added) throws IOException {
        for (Example example : added) {
            examples.add(example);
            addScript("examples/" + example.name() + ".js", example::source);
        }
        for (Example example : Example.readAll(folder)) {
            if (added.stream().noneMatch(other -> other.name().equals(example.name()))) {
                examples.add(example);
            }
        }
        for (Example example : examples) {
            String script = "examples/" + example.name() + ".js";
            compiled.add(new Compiled(example.source(), script));
            addPage(
                    "embed/" + example.name() + ".html",
                    "embed.jte",
                    Map.of("compiler", served, "root", "../", "title", example.title(), "script", "../" + script));
        }
        addJson("api/examples", examples);
    }

    private void addDocs(Path folder) throws IOException {
        addFolder("docs/", folder);
        files.keySet().removeIf(path -> path.startsWith("docs/") && path.endsWith(".md"));
        var manual = new Manual(folder);
        for (DocPage page : manual.pages()) {
            addPage("docs/" + page.url(), "docs.jte", Map.of("compiler", served, "manual", manual, "page", page));
            for (Block block : page.blocks()) {
                if (block.kind() == Block.Kind.LIVE) {
                    String script = "docs/examples/" + block.id() + ".js";
                    addScript(script, block::source);
                    compiled.add(new Compiled(block.source(), script));
                }
            }
        }
        addJson("docs/search.json", manual.searchIndex());
    }

    private void addFolder(String prefix, Path folder) throws IOException {
        try (var tree = Files.walk(folder)) {
            for (Path file : tree.filter(Files::isRegularFile).toList()) {
                String path = prefix + folder.relativize(file).toString().replace('\\', '/');
                files.put(path, scripts -> Files.readAllBytes(file));
            }
        }
    }

    private void addScript(String path, Supplier<String> source) {
        files.put(path, scripts -> scripts.compile(source.get()).getBytes(UTF_8));
    }

    private void addJson(String path, Object value) {
        files.put(path, scripts -> JSON.toJson(value).getBytes(UTF_8));
    }

    private void addPage(String path, String template, Map<String, Object> parameters) {
        files.put(path, scripts -> {
            var html = new StringOutput();
            templates.render(template, parameters, html);
            return html.toString().getBytes(UTF_8);
        });
    }
}

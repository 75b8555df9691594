package dev.dotpanel.build;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.dotpanel.compiler.CompileException;
import dev.dotpanel.compiler.Sdk;
import dev.dotpanel.compiler.SketchCompiler;
import dev.dotpanel.site.Example;
import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.resolve.DirectoryCodeResolver;
import java.io.File;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executors;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;

/** Run by Maven once the classes are compiled: adds the site's generated files to them. */
public final class WebBuild {
    private static final List<String> ACE_FILES =
            List.of("ace.js", "mode-java.js", "ext-language_tools.js", "ext-searchbox.js");

    private final Path checkout;
    private final Path classes;
    private final Path web;

    private WebBuild(Path checkout, Path classes) {
        this.checkout = checkout;
        this.classes = classes;
        web = classes.resolve("web");
    }

    /** Takes the checkout, the class folder, and "all" or the steps' names with commas between them. Texts are always copied. */
    public static void main(String[] args) throws IOException, ExecutionException, InterruptedException {
        var build = new WebBuild(Path.of(args[0]), Path.of(args[1]));
        var wanted = List.of(args[2].split(","));
        Path stamps = build.classes.resolveSibling("web-stamps");
        var threads = Executors.newFixedThreadPool(Math.min(Runtime.getRuntime().availableProcessors(), 3));
        var runs = build.steps().stream()
                .filter(step -> wanted.contains("all")
                        || wanted.contains(step.name())
                        || step.name().endsWith("-text"))
                .map(step -> threads.submit(() -> step.run(stamps)))
                .toList();
        threads.shutdown();
        for (var run : runs) {
            run.get();
        }
    }

    /** The two slowest come first, so that they run side by side. */
    private List<Step> steps() throws IOException {
        Path templates = checkout.resolve("playground-web/src/main/jte");
        Path examples = checkout.resolve("playground-web/src/examples");
        Path docs = checkout.resolve("docs");
        var steps = new ArrayList<>(List.of(
                new Step(
                        "page",
                        "the page's script",
                        sdkAnd(room("client")),
                        web.resolve("assets/page.js"),
                        output -> PageScript.compile("dev.dotpanel.client.Page", output)),
                new Step(
                        "examples",
                        "the examples' scripts",
                        sdkAnd(examples, room("compiler"), room("worker"), room("jdk")),
                        web.resolve("examples"),
                        output -> compileExamples(examples, output)),
                new Step("javadoc", "the Javadoc", sdkAnd(), web.resolve("javadoc"), this::javadoc),
                new Step(
                        "templates",
                        "the templates",
                        List.of(templates, room("site"), room("docs")),
                        classes.resolve("gg/jte/generated/precompiled"),
                        output -> precompile(templates)),
                new Step(
                        "editor",
                        "the editor",
                        List.of(onClassPath("ace-builds"), room("build")),
                        web.resolve("assets/ace"),
                        WebBuild::unpackAce),
                copy("docs", "the docs", docs),
                copy("examples", "the examples", examples)));
        for (String job : PageScript.jobs(classes)) {
            String name = job.substring(job.lastIndexOf('.') + 1);
            steps.add(new Step(
                    name,
                    "the script of " + name,
                    sdkAnd(room("client"), room("project")),
                    web.resolve("assets/jobs/" + name + ".js"),
                    output -> PageScript.compile(job, output)));
        }
        return steps;
    }

    private Path room(String name) {
        return classes.resolve("dev/dotpanel").resolve(name);
    }

    private List<Path> sdkSources() {
        return List.of(checkout.resolve("sdk-core/src/main/java"), checkout.resolve("sdk-graphics/src/main/java"));
    }

    private List<Path> sdkAnd(Path... others) {
        var inputs = new ArrayList<>(sdkSources());
        inputs.add(room("build"));
        inputs.addAll(List.of(others));
        return inputs;
    }

    /** Not a Maven resource, since those stay in the jar after their source is deleted. */
    private Step copy(String folder, String product, Path source) {
        return new Step(folder + "-text", product, List.of(source), classes.resolve(folder), output -> {
            for (Path file : Step.filesIn(source)) {
                Path copy = output.resolve(source.relativize(file));
                Files.createDirectories(copy.getParent());
                Files.copy(file, copy);
            }
        });
    }

    private static void compileExamples(Path examples, Path output) throws IOException {
        var compiler = new SketchCompiler();
        Files.createDirectories(output);
        for (Example example : Example.readAll(examples)) {
            try {
                Files.writeString(output.resolve(example.name() + ".js"), compiler.compile(example.source()));
            } catch (CompileException e) {
                throw new IOException(example.name() + ".java:" + e.getMessage(), e);
            }
        }
    }

    /** Given files and a class path, Javadoc treats the two modules as one API and needs no descriptor of theirs. */
    private void javadoc(Path output) throws IOException {
        var sources = new ArrayList<Path>();
        for (Path root : sdkSources()) {
            for (Path file : Step.filesIn(root)) {
                String name = String.valueOf(root.relativize(file).getParent()).replace(File.separatorChar, '.');
                if (Sdk.exportedPackages().contains(name) && file.toString().endsWith(".java")) {
                    sources.add(file);
                }
            }
        }
        var options =
                new ArrayList<>(List.of("-quiet -notimestamp -public -Xdoclint:none -docencoding UTF-8".split(" ")));
        options.addAll(List.of("-windowtitle", "Dotpanel API", "-doctitle", "Dotpanel API", "-d", output.toString()));
        options.addAll(List.of("-header", "<a href=\"{@docRoot}/../docs/index.html\">Dotpanel docs</a>"));
        var tool = ToolProvider.getSystemDocumentationTool();
        var log = new StringWriter();
        try (var files = tool.getStandardFileManager(null, Locale.ROOT, UTF_8)) {
            files.setLocation(StandardLocation.SOURCE_PATH, List.of());
            if (!tool.getTask(log, files, null, ApiDoclet.class, options, files.getJavaFileObjectsFromPaths(sources))
                    .call()) {
                throw new IOException("Javadoc failed:\n" + log);
            }
        }
        // JDK 17's style sheet imports this file, which its Javadoc does not write.
        Path fonts = Files.createDirectories(output.resolve("resources/fonts"));
        Files.write(fonts.resolve("dejavu.css"), new byte[0], StandardOpenOption.CREATE);
    }

    private void precompile(Path templates) throws IOException {
        var engine = TemplateEngine.create(
                new DirectoryCodeResolver(templates), classes, ContentType.Html, null, "gg.jte.generated.precompiled");
        engine.setTrimControlStructures(true);
        engine.setCompileArgs("--release", "17", "-proc:none");
        engine.precompileAll(List.of(System.getProperty("java.class.path")));
        for (Path file : Step.filesIn(classes.resolve("gg"))) {
            if (file.toString().endsWith(".java")) {
                Files.delete(file);
            }
        }
    }

    /** Takes the few files that the page loads, and their licence, from a jar of 12 MB. */
    private static void unpackAce(Path folder) throws IOException {
        try (var jar = FileSystems.newFileSystem(onClassPath("ace-builds"));
                var versions = Files.list(jar.getPath("META-INF/resources/webjars/ace-builds"))) {
            Path root = versions.findFirst().orElseThrow();
            Files.createDirectories(folder);
            Files.copy(root.resolve("LICENSE"), folder.resolve("LICENSE.txt"));
            for (String name : ACE_FILES) {
                Files.copy(root.resolve("src-min-noconflict").resolve(name), folder.resolve(name));
            }
        }
    }

    private static Path onClassPath(String artifact) {
        return Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
                .map(Path::of)
                .filter(entry -> String.valueOf(entry.getFileName()).startsWith(artifact))
                .findFirst()
                .orElseThrow();
    }
}

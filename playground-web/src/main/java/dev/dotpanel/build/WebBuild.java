package dev.dotpanel.build;

import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.resolve.DirectoryCodeResolver;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Run by Maven once the classes are compiled: adds the site's generated files to them. */
public final class WebBuild {
    private static final List<String> ACE_FILES = List.of(
            "ace.js",
            "mode-java.js",
            "ext-language_tools.js",
            "ext-searchbox.js",
            "theme-github_light_default.js",
            "theme-github_dark.js");

    private final Path checkout;
    private final Path classes;
    private final Path web;

    private WebBuild(Path checkout, Path classes) {
        this.checkout = checkout;
        this.classes = classes;
        web = classes.resolve("web");
    }

    /** Takes the checkout, the class folder, and "all" or the steps' names with commas between them. */
    public static void main(String[] args) {
        var build = new WebBuild(Path.of(args[0]), Path.of(args[1]));
        var wanted = List.of(args[2].split(","));
        Path stamps = build.classes.resolveSibling("web-stamps");
        build.steps().parallelStream()
                .filter(step -> wanted.contains("all") || wanted.contains(step.name()))
                .forEach(step -> {
                    try {
                        step.run(stamps);
                    } catch (IOException e) {
                        throw new UncheckedIOException(e);
                    }
                });
    }

    private List<Step> steps() {
        var steps = new ArrayList<Step>();
        if (Files.exists(classes.resolve("dev/dotpanel/client/Page.class"))) {
            steps.add(new Step(
                    "page",
                    "the page's script",
                    sdkAnd("client", "worker"),
                    web.resolve("assets/page.js"),
                    PageScript::compile));
        }
        Path templates = checkout.resolve("playground-web/src/main/jte");
        if (Files.exists(templates)) {
            steps.add(new Step(
                    "templates",
                    "the templates",
                    List.of(templates, classes.resolve("dev/dotpanel/site")),
                    classes.resolve("gg/jte/generated/precompiled"),
                    output -> precompile(templates)));
        }
        steps.add(new Step(
                "editor",
                "the editor",
                List.of(onClassPath("ace-builds"), classes.resolve("dev/dotpanel/build")),
                web.resolve("assets/ace"),
                WebBuild::unpackAce));
        return steps;
    }

    private List<Path> sdkAnd(String... packages) {
        var inputs = new ArrayList<>(List.of(
                checkout.resolve("sdk-core/src/main"),
                checkout.resolve("sdk-graphics/src/main"),
                classes.resolve("dev/dotpanel/build")));
        for (String name : packages) {
            inputs.add(classes.resolve("dev/dotpanel").resolve(name));
        }
        return inputs;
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

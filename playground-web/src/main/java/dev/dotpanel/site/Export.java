package dev.dotpanel.site;

import dev.dotpanel.compiler.CompileException;
import dev.dotpanel.compiler.CompileService;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Writes the site into a folder, replacing nothing that an earlier export did not put there. */
public final class Export {
    /** The paths that exports have written in a folder, one a line. */
    private static final String RECORD = ".dotpanel-export";

    private Export() {}

    /** Adds the sketches in these files to the examples, and returns the number of files written. */
    public static int write(Path folder, List<Path> sketches) throws IOException {
        List<Example> added = read(sketches);
        try (var site = Site.exported(added)) {
            Set<String> owned = owned(folder, site);
            try (var compiler = new CompileService(CompileService.Limits.USUAL, List.of())) {
                // A faulty sketch is found before anything is written.
                for (int i = 0; i < added.size(); i++) {
                    read(site, "examples/" + added.get(i).name() + ".js", compiler::compile, sketches.get(i));
                }
                Files.createDirectories(folder);
                Files.write(folder.resolve(RECORD), owned);
                write(site, folder, compiler::compile);
            }
            return site.paths().size();
        }
    }

    static void write(Site site, Path folder, Site.Scripts compiler) throws IOException {
        for (String path : site.paths()) {
            Path file = folder.resolve(path);
            Files.createDirectories(file.getParent());
            Files.write(file, read(site, path, compiler, path));
        }
    }

    private static List<Example> read(List<Path> sketches) throws IOException {
        var examples = new ArrayList<Example>();
        var names = new HashSet<String>();
        for (Path file : sketches) {
            if (Files.isDirectory(file) || Files.size(file) > CompileService.SOURCE_LIMIT) {
                throw new IllegalArgumentException(file + ": a sketch is one Java file of 256 KB at most");
            }
            Example example = Example.read(file);
            if (!example.name().matches("[A-Za-z0-9_-]+")) {
                throw new IllegalArgumentException(
                        file + ": the name goes into a URL, so it may have only ASCII letters, digits, _ and -");
            } else if (!names.add(example.name())) {
                throw new IllegalArgumentException(file + ": another sketch is also called " + example.name());
            }
            examples.add(example);
        }
        return examples;
    }

    private static Set<String> owned(Path folder, Site site) throws IOException {
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw new NotDirectoryException(folder.toString());
        }
        var owned = new TreeSet<String>();
        if (Files.exists(folder.resolve(RECORD))) {
            owned.addAll(Files.readAllLines(folder.resolve(RECORD)));
        }
        for (String path : site.paths()) {
            if (owned.add(path) && Files.exists(folder.resolve(path), LinkOption.NOFOLLOW_LINKS)) {
                throw new IllegalArgumentException(folder.resolve(path)
                        + " is not from an earlier export and would be replaced; move it, or choose another folder");
            }
        }
        return owned;
    }

    private static byte[] read(Site site, String path, Site.Scripts compiler, Object origin) throws IOException {
        try {
            return site.read(path, compiler);
        } catch (CompileException e) {
            var first = e.errors().get(0);
            throw new IllegalArgumentException(
                    origin + (first.line() == 0 ? ": " : ":") + first.toString().replaceAll("\\s*\n\\s*", "; "), e);
        }
    }
}

package dev.dotpanel.cli;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Jars and folders, written as for {@code java -cp}. */
record ClassPath(List<Path> entries) {
    /** An entry that ends in a star means every jar in that folder. Unlike java, this refuses one that is missing. */
    static ClassPath parse(List<String> texts) throws IOException {
        var entries = new ArrayList<Path>();
        for (String entry : String.join(File.pathSeparator, texts).split(File.pathSeparator, -1)) {
            if (entry.endsWith("*")) {
                try (var files = Files.list(Path.of(entry.substring(0, entry.length() - 1)))) {
                    files.filter(file ->
                                    file.toString().toLowerCase(Locale.ROOT).endsWith(".jar"))
                            .sorted()
                            .forEach(entries::add);
                }
            } else if (!Files.exists(Path.of(entry.strip()))) {
                throw new NoSuchFileException("the class path's " + entry);
            } else if (!entry.isBlank()) {
                entries.add(Path.of(entry.strip()));
            }
        }
        return new ClassPath(entries);
    }

    /** With the resources of this folder too, if it is a Maven or Gradle project. */
    ClassPath withResourcesOf(Path project) {
        var all = new ArrayList<>(entries);
        Stream.of(project.resolve("src/main/resources"))
                .filter(Files::isDirectory)
                .forEach(all::add);
        return new ClassPath(all);
    }

    /** These entries after the command's own libraries, for the compiler. */
    List<File> files() {
        var files = new ArrayList<File>();
        for (String own : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
            files.add(new File(own));
        }
        entries.forEach(entry -> files.add(entry.toFile()));
        return files;
    }

    ClassLoader loader() throws IOException {
        var urls = new ArrayList<URL>();
        for (Path entry : entries) {
            urls.add(entry.toUri().toURL());
        }
        return new URLClassLoader(urls.toArray(URL[]::new), ClassPath.class.getClassLoader());
    }
}

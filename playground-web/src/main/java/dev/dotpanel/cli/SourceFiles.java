package dev.dotpanel.cli;

import java.io.IOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** The Java files of a program: some files, and whatever some folders hold at the moment. */
final class SourceFiles {
    private static final int MOST_FILES = 2000;
    private static final Set<String> SKIPPED = Set.of("module-info.java", "package-info.java");

    private final List<Path> roots;
    private String taken = "";
    private String lastSeen = "";

    SourceFiles(List<Path> roots) {
        this.roots = roots;
    }

    /** Whether a word names a Java file, or a folder that has one. */
    static boolean isSource(String word) {
        try {
            Path path = Path.of(word);
            return Files.isDirectory(path)
                    ? !word.isEmpty() && !inFolder(path).isEmpty()
                    : word.endsWith(".java") && Files.exists(path);
        } catch (IOException | InvalidPathException e) {
            return false;
        }
    }

    /** The files as they are now, each once. A later change makes {@link #wasSaved} true. */
    List<Path> take() throws IOException {
        taken = stamp();
        return list();
    }

    /**
     * Whether the files have changed since they were taken, and not since the last call. Editors save in steps, some by
     * taking the file away first; and polling, unlike a WatchService, works on network drives.
     */
    boolean wasSaved() {
        String before = lastSeen;
        lastSeen = stamp();
        return lastSeen.equals(before) && !lastSeen.equals(taken) && !lastSeen.isEmpty();
    }

    private String stamp() {
        try {
            var stamp = new StringBuilder();
            for (Path file : list()) {
                var attributes = Files.readAttributes(file, BasicFileAttributes.class);
                stamp.append(file + " " + attributes.lastModifiedTime() + " " + attributes.size() + " ");
                stamp.append(attributes.fileKey()).append('\n');
            }
            return stamp.toString();
        } catch (IOException e) {
            return "";
        }
    }

    private List<Path> list() throws IOException {
        var files = new ArrayList<Path>();
        var seen = new HashSet<Path>();
        for (Path root : roots) {
            for (Path file : Files.isDirectory(root) ? inFolder(root) : Set.of(root)) {
                if (seen.add(file.toAbsolutePath().normalize())) {
                    files.add(file);
                }
            }
        }
        return files;
    }

    /** Of a Maven or Gradle project only the program counts, since its tests need other libraries. */
    private static Set<Path> inFolder(Path folder) throws IOException {
        Path sources = folder.resolve("src/main/java");
        Path top = Files.isDirectory(sources) ? sources : folder;
        var files = new TreeSet<Path>();
        // With the dot, a link to a folder is followed, though the links inside it are not.
        Files.walkFileTree(top.resolve("."), new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult preVisitDirectory(Path inner, BasicFileAttributes attributes) {
                return isHidden(inner) && !inner.endsWith(".")
                        ? FileVisitResult.SKIP_SUBTREE
                        : FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) throws IOException {
                String name = String.valueOf(file.getFileName());
                if (name.endsWith(".java") && !isHidden(file) && !SKIPPED.contains(name)) {
                    files.add(top.resolve(top.resolve(".").relativize(file)));
                }
                if (files.size() > MOST_FILES) {
                    throw new IOException(folder + " has more than the limit of " + MOST_FILES + " Java files");
                }
                return FileVisitResult.CONTINUE;
            }
        });
        if (files.isEmpty()) {
            throw new IOException(folder + " is a folder with no Java file in it");
        }
        return files;
    }

    /** Such as .git, and the lock files of editors. */
    private static boolean isHidden(Path path) {
        return String.valueOf(path.getFileName()).startsWith(".");
    }
}

package dev.dotpanel.cli;

import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * The words after {@code run}: sources first, then arguments for main. A program may take a Java file or a folder as an
 * argument, so the words after the first count as sources only if the first is not a whole program without them.
 */
final class SketchWords {
    /** A program that is ready to start. */
    record Launch(Method main, List<String> arguments) {}

    private final Path first;
    private final List<String> rest;
    private final int moreSources;
    private final SourceFiles watched;

    SketchWords(Path first, List<String> rest) {
        this.first = first;
        this.rest = rest;
        var roots = new ArrayList<>(List.of(first));
        rest.stream().takeWhile(SourceFiles::isSource).forEach(word -> roots.add(Path.of(word)));
        moreSources = roots.size() - 1;
        watched = new SourceFiles(roots);
    }

    Launch compile(SketchBuild build, Consumer<String> warnings) throws IOException {
        List<Path> all = watched.take();
        if (moreSources > 0) {
            try {
                var held = new ArrayList<String>();
                Method main = build.compile(first, new SourceFiles(List.of(first)).take(), held::add);
                held.forEach(warnings);
                return new Launch(main, rest);
            } catch (IOException needsTheOthers) {
                // If it has a real mistake, compiling it with the others reports that.
            }
        }
        return new Launch(build.compile(first, all, warnings), rest.subList(moreSources, rest.size()));
    }

    boolean wasSaved() {
        return watched.wasSaved();
    }
}

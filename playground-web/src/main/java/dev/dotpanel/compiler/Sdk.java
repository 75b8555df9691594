package dev.dotpanel.compiler;

import dev.dotpanel.canvas.Canvas;
import dev.dotpanel.catalog.Modules;
import java.io.File;
import java.lang.module.ModuleDescriptor.Exports;
import java.lang.module.ModuleFinder;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The SDK that sketches are compiled against. */
public final class Sdk {
    private static final List<Path> LOCATIONS =
            Stream.of(Modules.class, Canvas.class).map(Sdk::locationOf).toList();

    private static final List<String> EXPORTS = ModuleFinder.of(LOCATIONS.toArray(Path[]::new)).findAll().stream()
            .flatMap(module -> module.descriptor().exports().stream())
            .filter(exports -> !exports.isQualified())
            .map(Exports::source)
            .sorted()
            .toList();

    private Sdk() {}

    static List<File> classPath() {
        return LOCATIONS.stream().map(Path::toFile).toList();
    }

    /** The packages that its two modules export, in order. */
    public static List<String> exportedPackages() {
        return EXPORTS;
    }

    /** The jar, or in a checkout the folder, that a class comes from. */
    public static Path locationOf(Class<?> type) {
        try {
            return Path.of(
                    type.getProtectionDomain().getCodeSource().getLocation().toURI());
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }
}

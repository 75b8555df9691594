package dev.dotpanel.release;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.dotpanel.canvas.Canvas;
import dev.dotpanel.catalog.Modules;
import dev.dotpanel.compiler.Sdk;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** The version of Dotpanel that is running, and its SDK. */
public final class Release {
    private Release() {}

    /** Such as 1.1.0. */
    public static String version() {
        try (var in = Objects.requireNonNull(Release.class.getResourceAsStream("version.txt"))) {
            return new String(in.readAllBytes(), UTF_8).strip();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The jar of "sdk-core" or of "sdk-graphics". */
    public static byte[] jar(String artifact) throws IOException {
        Path location = Sdk.locationOf(artifact.equals("sdk-core") ? Modules.class : Canvas.class);
        return Files.isDirectory(location) ? pack(location) : Files.readAllBytes(location);
    }

    /** In an IDE and under {@code mvn test}, the SDK is still folders of classes. */
    private static byte[] pack(Path folder) throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var jar = new ZipOutputStream(bytes);
                var tree = Files.walk(folder)) {
            for (Path file : tree.filter(Files::isRegularFile).sorted().toList()) {
                jar.putNextEntry(new ZipEntry(folder.relativize(file).toString().replace('\\', '/')));
                Files.copy(file, jar);
            }
        }
        return bytes.toByteArray();
    }
}

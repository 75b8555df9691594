package dev.dotpanel.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The two archives that {@code mvn package} has made, unpacked far from the checkout in folders with a space. */
public record Archives(Path full, Path pi) {
    private static final Path TARGET = Path.of(System.getProperty("dotpanel.root"), "playground-web/target");
    private static final String NAME = "dotpanel-" + Release.version();

    public static final Path ZIP = TARGET.resolve(NAME + ".zip");
    public static final Path PI_TAR = TARGET.resolve(NAME + "-pi.tar.gz");

    /** Each component is the path of that archive's {@code dotpanel} command. */
    public static Archives unpackInto(Path folder) throws IOException, InterruptedException {
        String jar = Path.of(System.getProperty("java.home"), "bin/jar").toString();
        Path full = unpack(folder.resolve("full archive"), jar, ZIP);
        // The jar tool does not keep a file's mode.
        assertThat(full.toFile().setExecutable(true)).isTrue();
        return new Archives(full, unpack(folder.resolve("pi archive"), "tar", PI_TAR));
    }

    private static Path unpack(Path folder, String tool, Path archive) throws IOException, InterruptedException {
        var process = new ProcessBuilder(tool, "xf", archive.toString())
                .directory(Files.createDirectories(folder).toFile())
                .start();
        assertThat(process.waitFor()).as("unpacking %s", archive).isZero();
        return folder.resolve(NAME + "/bin/dotpanel");
    }
}

package dev.dotpanel.storage;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import dev.dotpanel.display.Display;
import dev.dotpanel.screen.SettingsFile;
import dev.dotpanel.testing.SketchRun;
import dev.dotpanel.ui.Menu;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class DurableFileTest {
    @TempDir
    Path folder;

    /** One start of a program that counts its starts. */
    private static int start(Path file) {
        var menu = new Menu("");
        var starts = menu.number("Größe", 0, 0, 9, 1);
        menu.keepIn(SettingsFile.named(file.toString()));
        return starts.set(starts.get() + 1).get();
    }

    @Test
    void settingsOutliveTheProgramAndAnEditorThatSavesUtf16() throws IOException {
        Path file = folder.resolve("new/app.conf");
        assertThat(start(file)).isEqualTo(1);
        assertThat(start(file)).isEqualTo(2);
        Files.writeString(file, "Größe = 7\r\n", UTF_16);
        assertThat(start(file)).isEqualTo(8);
        assertThat(file.getParent().toFile().list()).containsExactly("app.conf");
    }

    @Test
    void underSketchRunThereIsNoFile() {
        Path file = folder.resolve("app.conf");
        SketchRun.start(args -> {
                    assertThat(start(file)).isEqualTo(1);
                    Display.open("L2034").close();
                })
                .close();
        assertThat(file).doesNotExist();
    }

    /** A second name for the old file sees every byte that a save would write into it. */
    @Test
    void aSaveNeverWritesIntoTheOldFileAndIgnoresWhatAPowerCutLeft() throws IOException {
        Path file = Files.writeString(folder.resolve("app.conf"), "old");
        Path witness = Files.createLink(folder.resolve("witness"), file);
        Files.writeString(folder.resolve(".app.conf.saving"), "half of a longer te");
        var store = new DurableFile(file);
        assertThat(store.read()).isEqualTo("old");
        store.write("new");
        assertThat(file).hasContent("new");
        assertThat(witness).hasContent("old");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void linksAndPermissionsStay() throws IOException {
        Path real = folder.resolve("real.conf");
        Path link = Files.createSymbolicLink(folder.resolve("link.conf"), real);
        new DurableFile(link).write("a");
        assertThat(Files.getPosixFilePermissions(real)).isEqualTo(PosixFilePermissions.fromString("rw-------"));
        Files.setPosixFilePermissions(real, PosixFilePermissions.fromString("rw-rw-r--"));
        new DurableFile(link).write("b");
        assertThat(link).isSymbolicLink().hasContent("b");
        assertThat(Files.getPosixFilePermissions(real)).isEqualTo(PosixFilePermissions.fromString("rw-rw-r--"));
    }

    @Test
    void aHugeFileOrAFolderIsRefused() throws IOException {
        Path file = Files.write(folder.resolve("huge"), new byte[(1 << 20) + 1]);
        assertThatIOException().isThrownBy(new DurableFile(file)::read).withMessage("it is larger than 1 MB");
        assertThatIOException().isThrownBy(new DurableFile(folder)::read).withMessage("it is not a plain file");
    }
}

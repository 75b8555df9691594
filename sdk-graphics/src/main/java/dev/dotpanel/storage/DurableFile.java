package dev.dotpanel.storage;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import dev.dotpanel.textfile.TextInput;
import dev.dotpanel.ui.SettingsStore;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Objects;

/**
 * A text file that is always whole, whenever the power fails. The new text goes into a second file and onto the disk, and
 * only then takes the first file's name.
 */
public final class DurableFile implements SettingsStore {
    private static final int LARGEST = 1 << 20;

    private final Path path;

    public DurableFile(Path path) {
        this.path = path;
    }

    @Override
    public String read() throws IOException {
        if (Files.exists(path) && !Files.isRegularFile(path)) {
            throw new IOException("it is not a plain file");
        }
        try (var in = Files.newInputStream(path)) {
            byte[] bytes = in.readNBytes(LARGEST + 1);
            if (bytes.length > LARGEST) {
                throw new IOException("it is larger than 1 MB");
            }
            return TextInput.decode(bytes);
        } catch (NoSuchFileException nothingSavedYet) {
            return "";
        } catch (AccessDeniedException e) {
            throw new IOException("this user may not read it", e);
        }
    }

    @Override
    public void write(String text) throws IOException {
        byte[] bytes = text.getBytes(UTF_8);
        if (bytes.length > LARGEST) {
            throw new IOException("it would be larger than 1 MB");
        }
        try {
            // A symbolic link stays one: on a read-only system it is how the file is put on a writable disk.
            Path target = path.toAbsolutePath();
            if (Files.exists(target)) {
                target = target.toRealPath();
            } else if (Files.isSymbolicLink(target)) {
                target = target.resolveSibling(Files.readSymbolicLink(target));
            }
            replace(target, bytes);
        } catch (AccessDeniedException e) {
            throw new IOException("this user may not write " + e.getFile(), e);
        }
    }

    private static void replace(Path target, byte[] bytes) throws IOException {
        Path folder = Objects.requireNonNull(target.getParent());
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        Path draft = target.resolveSibling("." + target.getFileName() + ".saving");
        Files.deleteIfExists(draft);
        try {
            try (var channel = FileChannel.open(draft, CREATE_NEW, WRITE)) {
                copyPermissions(target, draft);
                for (var buffer = ByteBuffer.wrap(bytes); buffer.hasRemaining(); ) {
                    channel.write(buffer);
                }
                channel.force(true);
            }
            Files.move(draft, target, ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
        try (var channel = FileChannel.open(folder, READ)) {
            channel.force(true);
        } catch (IOException notOnWindows) {
            // Windows cannot open a folder. The file is whole all the same: at worst it is the old one.
        }
    }

    /** A new file is for its owner alone, since it may hold a password. */
    private static void copyPermissions(Path target, Path draft) {
        var view = Files.getFileAttributeView(draft, PosixFileAttributeView.class);
        try {
            if (view != null) {
                view.setPermissions(
                        Files.exists(target)
                                ? Files.getPosixFilePermissions(target)
                                : PosixFilePermissions.fromString("rw-------"));
            }
        } catch (IOException notOnThisDisk) {
            // FAT, as on a Pi's boot partition, has no permissions to set.
        }
    }

    @Override
    public String toString() {
        return path.toString();
    }
}

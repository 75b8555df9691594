package dev.dotpanel.cli;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * Makes {@code show} commands take turns. Two scripts that each own a row often start in the same second, and a module
 * has one address counter, so their writes must not mix. Linux frees the lock when a process dies.
 */
final class PanelLock implements AutoCloseable {
    /** A frame takes far less. A process that holds the lock for longer has been suspended. */
    private static final int PATIENCE_MILLIS = 10_000;

    private static final int POLL_MILLIS = 10;

    private final @Nullable FileChannel file;
    private @Nullable FileLock held;

    private PanelLock(@Nullable FileChannel file) {
        this.file = file;
    }

    /** For an emulator, which no other process can reach. */
    static PanelLock alone() {
        return new PanelLock(null);
    }

    /** The lock of every user on this computer. Where no file can be made for it, the command goes on without. */
    static PanelLock shared() {
        Path path = Path.of(System.getProperty("java.io.tmpdir"), "dotpanel-show.lock");
        try {
            // Linux refuses to open another user's file in /tmp with O_CREAT, so making and opening are two steps.
            if (path.toFile().createNewFile()) {
                path.toFile().setWritable(true, false);
            }
            return new PanelLock(
                    Files.isRegularFile(path, NOFOLLOW_LINKS) ? FileChannel.open(path, WRITE, NOFOLLOW_LINKS) : null);
        } catch (IOException e) {
            return alone();
        }
    }

    /** Waits for this process's turn, unless it has it already. */
    void take() throws IOException, InterruptedException {
        for (int waited = 0; file != null && held == null && waited < PATIENCE_MILLIS; waited += POLL_MILLIS) {
            held = file.tryLock();
            if (held == null) {
                Thread.sleep(POLL_MILLIS);
            }
        }
    }

    void release() throws IOException {
        if (held != null) {
            held.release();
            held = null;
        }
    }

    @Override
    public void close() throws IOException {
        if (file != null) {
            file.close();
        }
    }
}

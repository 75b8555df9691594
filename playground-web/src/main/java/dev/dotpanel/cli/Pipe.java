package dev.dotpanel.cli;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import dev.dotpanel.display.Display;
import dev.dotpanel.textfile.TextInput;
import dev.dotpanel.ui.ScrollingLog;
import dev.dotpanel.ui.Widget;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.util.List;
import java.util.concurrent.Semaphore;
import org.jspecify.annotations.Nullable;

/**
 * Shows text as it arrives. A thread of its own reads, so a slow bus never holds up the program that writes: the panel
 * skips to the newest lines.
 */
final class Pipe {
    private static final int LONGEST_ROW = 1024;

    /** How soon a stop signal is noticed while nothing arrives. */
    private static final int POLL_MILLIS = 200;

    private final boolean isOneRow;
    private final ScrollingLog log = new ScrollingLog();
    private final StringBuilder line = new StringBuilder();
    private final Semaphore news = new Semaphore(0);
    private volatile String newestLine = "";
    private volatile boolean ended;
    private volatile @Nullable IOException failure;

    /** One row shows the start of the newest line. A whole panel scrolls. */
    Pipe(boolean isOneRow) {
        this.isOneRow = isOneRow;
    }

    /** Returns when the input ends or the process is told to stop. */
    void follow(InputStream in, Display display, PanelLock lock) throws IOException, InterruptedException {
        var reader = new Thread(() -> read(in), "dotpanel-input");
        reader.setDaemon(true);
        reader.start();
        for (boolean isLast = false; !isLast && display.sleep(0); ) {
            lock.release();
            if (news.tryAcquire(POLL_MILLIS, MILLISECONDS)) {
                news.drainPermits();
                isLast = ended;
                lock.take();
                display.draw(picture());
            }
        }
        if (failure != null) {
            throw new IOException("standard input: " + failure.getMessage(), failure);
        }
    }

    private Widget picture() {
        return isOneRow ? new TextRows(List.of(newestLine)) : log;
    }

    private void read(InputStream in) {
        try {
            Reader text = TextInput.live(in);
            char[] chunk = new char[8192];
            for (int length; (length = text.read(chunk)) >= 0; news.release()) {
                accept(new String(chunk, 0, length));
            }
        } catch (IOException e) {
            failure = e;
        } finally {
            ended = true;
            news.release();
        }
    }

    private void accept(String text) {
        if (!isOneRow) {
            log.append(text);
            return;
        }
        String newest = newestLine;
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) == '\n') {
                newest = line.toString();
                line.setLength(0);
            } else if (line.length() < LONGEST_ROW) {
                line.append(text.charAt(i));
            }
        }
        newestLine = line.length() > 0 ? line.toString() : newest;
    }
}

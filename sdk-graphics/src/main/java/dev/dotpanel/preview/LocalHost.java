package dev.dotpanel.preview;

import dev.dotpanel.bus.DeviceException;
import dev.dotpanel.bus.Wiring;
import dev.dotpanel.catalog.LcdModule;
import dev.dotpanel.hardware.Connection;
import dev.dotpanel.host.Host;
import dev.dotpanel.preview.Settings.Mode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a display finds on a computer: the panel that the settings name, else a window, else the terminal. */
public final class LocalHost implements Host {
    private final @Nullable Settings given;
    private final List<Preview> previews = new ArrayList<>();
    private final List<Wiring> real = new ArrayList<>();
    private final List<PanelWindow> windows = new ArrayList<>();
    private volatile boolean quit;
    private volatile boolean failed;

    /** The service's constructor. Settings are read each time a display is opened. */
    public LocalHost() {
        given = null;
    }

    public LocalHost(Settings settings) {
        given = settings;
    }

    @Override
    public Wiring connect(LcdModule module) {
        Settings settings = given != null ? given : Settings.read(Map.of());
        if (settings.connect() != null) {
            Wiring wiring = Connection.parse(settings.connect()).open(module);
            // Only whoever gave the settings can call release; the service would hoard these for ever.
            if (given != null) {
                synchronized (real) {
                    real.add(wiring);
                }
            }
            return wiring;
        }
        Mode mode = mode(settings);
        var preview = new Preview(module, settings.seconds(), () -> failed = true);
        int others;
        synchronized (previews) {
            previews.removeIf(Preview::isFinished);
            others = previews.size();
            previews.add(preview);
        }
        PacedEmulator panel = preview.panel;
        try {
            if (settings.save() != null) {
                Path file = numbered(settings.save(), others);
                preview.add(new FileViewer(panel, settings.look(module), settings.lag(), file));
            }
            // There is one terminal, so a second display that is open at the same time prints into it.
            show(preview, mode == Mode.TERMINAL && others > 0 ? Mode.LOG : mode, settings);
        } catch (IOException e) {
            panel.close();
            throw new DeviceException("Cannot start the preview: " + e.getMessage(), e);
        }
        preview.add(new FindingsViewer(panel, System.err));
        return panel.wiring();
    }

    private static Mode mode(Settings settings) {
        Mode asked = settings.mode();
        if ((asked == null || asked == Mode.WINDOW) && PanelWindow.isPossible()) {
            return Mode.WINDOW;
        }
        if (asked == Mode.WINDOW) {
            throw new DeviceException("Cannot open a window: there is no desktop, or this Java is headless");
        }
        return asked == null || asked == Mode.TERMINAL ? (Tty.isOutput() ? Mode.TERMINAL : Mode.LOG) : asked;
    }

    private void show(Preview preview, Mode mode, Settings settings) throws IOException {
        PacedEmulator panel = preview.panel;
        switch (mode) {
            case WINDOW -> showInWindow(preview, settings);
            case TERMINAL -> {
                var colors = TerminalScreen.Colors.of(System::getenv);
                var screen = new TerminalScreen(panel.module(), settings.look(panel.module()), colors);
                preview.add(new TerminalViewer(panel, screen, System.out, this::quit));
            }
            case LOG -> preview.add(new LogViewer(panel, System.out));
            case NONE -> {}
        }
    }

    private void showInWindow(Preview preview, Settings settings) {
        synchronized (windows) {
            windows.removeIf(window -> !window.isOpen());
            for (PanelWindow window : windows) {
                if (window.isFree()) {
                    window.show(preview);
                    return;
                }
            }
            windows.add(PanelWindow.open(preview, settings, this::quit));
        }
    }

    /** Displays that are open together save to run.gif, run-2.gif and so on. */
    private static Path numbered(Path file, int others) {
        return others == 0 ? file : Path.of(file.toString().replaceFirst("(\\.\\w+)$", "-" + (others + 1) + "$1"));
    }

    private void quit() {
        quit = true;
        stop();
    }

    /** Whether the user has closed a window or pressed q, or a preview's time is up. */
    public boolean isQuit() {
        return quit || previews().stream().anyMatch(preview -> preview.panel.isOutOfTime());
    }

    /** Whether a preview has broken down, as it does when its file cannot be written. */
    public boolean hasFailed() {
        return failed;
    }

    /** Whether a window is still showing, whether or not its display is open. */
    public boolean hasWindow() {
        synchronized (windows) {
            return windows.stream().anyMatch(PanelWindow::isOpen);
        }
    }

    /** Makes every previewed display's next pause answer that it should stop. */
    public void stop() {
        previews().forEach(preview -> preview.panel.stop());
    }

    /** Closes what the application left open: saves files, restores the terminal, frees pins. Windows stay. */
    public void release() {
        previews().forEach(preview -> preview.panel.close());
        synchronized (real) {
            real.forEach(wiring -> wiring.port().close());
            real.clear();
        }
    }

    private List<Preview> previews() {
        synchronized (previews) {
            return List.copyOf(previews);
        }
    }
}

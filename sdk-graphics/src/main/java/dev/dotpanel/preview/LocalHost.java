package dev.dotpanel.preview;

import dev.dotpanel.bus.DeviceException;
import dev.dotpanel.bus.Wiring;
import dev.dotpanel.catalog.LcdModule;
import dev.dotpanel.hardware.Connection;
import dev.dotpanel.host.FrameLoop;
import dev.dotpanel.host.Host;
import dev.dotpanel.host.Hosts;
import dev.dotpanel.preview.Settings.Mode;
import dev.dotpanel.storage.DurableFile;
import dev.dotpanel.ui.SettingsStore;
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
    private final DisplayNumbers numbers = new DisplayNumbers();
    private @Nullable TerminalViewer terminal;
    private @Nullable Viewing terminalViewing;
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
        int number = numbers.take();
        Runnable free = numbers.freeing(number);
        try {
            String connection = connection(settings, number);
            return connection == null ? preview(module, settings, number, free) : real(module, connection, free);
        } catch (RuntimeException e) {
            free.run();
            throw e;
        }
    }

    @Override
    public SettingsStore settings(String path) {
        return new DurableFile(Path.of(path));
    }

    @Override
    public void watch(FrameLoop loop) {
        ProcessExit.add(loop);
    }

    /** A program may open its one panel again without closing it, so a display with no connection shares the first. */
    private static @Nullable String connection(Settings settings, int number) {
        String own = settings.connections().get(number);
        String first = settings.connect();
        if (own == null && first != null) {
            System.err.println("dotpanel: display " + number + " has no connection of its own, and shares " + first
                    + " with display 1. Give it one with DOTPANEL_CONNECT" + number + " or -Ddotpanel.connect"
                    + number);
        }
        return own != null ? own : first;
    }

    private Wiring real(LcdModule module, String connection, Runnable afterClose) {
        Wiring wiring = Connection.parse(connection).open(module, afterClose);
        // Only whoever gave the settings can call release; the service would hoard these for ever.
        if (given != null) {
            synchronized (real) {
                real.add(wiring);
            }
        }
        return wiring;
    }

    private Wiring preview(LcdModule module, Settings settings, int number, Runnable afterClose) {
        Mode mode = mode(settings);
        var preview = new Preview(module, number, settings.seconds(), () -> failed = true, afterClose);
        synchronized (previews) {
            previews.removeIf(Preview::isFinished);
            previews.add(preview);
        }
        PacedEmulator panel = preview.panel;
        try {
            if (settings.save() != null) {
                Path file = DisplayNumbers.file(settings.save(), number);
                preview.add(new FileViewer(panel, settings.look(module), settings.lag(), file));
            }
            show(preview, mode, settings);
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
            case TERMINAL -> showInTerminal(preview, settings);
            case LOG -> preview.add(new LogViewer(panel, preview.label(), System.out));
            case NONE -> {}
        }
    }

    /** There is one terminal, which all the open displays share. */
    private synchronized void showInTerminal(Preview preview, Settings settings) throws IOException {
        PacedEmulator panel = preview.panel;
        var colors = TerminalScreen.Colors.of(System::getenv);
        var screen = new TerminalScreen(panel.module(), settings.look(panel.module()), colors);
        if (terminal != null && terminalViewing != null && preview.share(terminalViewing)) {
            terminal.add(preview.number, panel, screen);
        } else {
            terminal = new TerminalViewer(preview.number, panel, screen, System.out, this::quit);
            terminalViewing = preview.add(terminal);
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
        if (Hosts.isExiting()) {
            // A shutdown hook of the application may still want to draw.
            return;
        }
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

package dev.dotpanel.preview;

import dev.dotpanel.render.Lag;
import java.awt.AWTError;
import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.EventQueue;
import java.awt.FileDialog;
import java.awt.FlowLayout;
import java.awt.GraphicsEnvironment;
import java.awt.Toolkit;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import javax.swing.BorderFactory;
import javax.swing.JFrame;
import javax.swing.JOptionPane;
import javax.swing.JPanel;
import javax.swing.Timer;
import javax.swing.WindowConstants;
import org.jspecify.annotations.Nullable;

/**
 * The desktop window. Like a real module it keeps its picture after the display is closed, and the next display to be
 * opened takes it over where it stands. All but {@link #open} and {@link #show} runs on the event thread.
 */
final class PanelWindow {
    private final Settings settings;
    private final JFrame frame = new JFrame();
    private final FlatButton lag = new FlatButton("Lag", "The liquid crystal's slow response");
    private final FlatButton record = new FlatButton("Record GIF", "Films the panel until it is pressed again");
    private final Timer timer = new Timer(16, event -> tick());
    private final Runnable quit;
    private volatile Preview preview;
    private volatile boolean closed;
    private PanelComponent picture;
    private @Nullable Viewing recording;

    private PanelWindow(Preview preview, Settings settings, Runnable quit) {
        this.preview = preview;
        this.settings = settings;
        this.quit = quit;
        lag.setSelected(!settings.lag().equals(Lag.NONE));
        picture = picture();
        frame.getContentPane().setBackground(new Color(0x202226));
        frame.add(picture, BorderLayout.CENTER);
        frame.add(controls(), BorderLayout.SOUTH);
        frame.setDefaultCloseOperation(WindowConstants.DO_NOTHING_ON_CLOSE);
        frame.addWindowListener(new WindowAdapter() {
            @Override
            public void windowClosing(WindowEvent event) {
                close();
            }
        });
        frame.pack();
        frame.setLocationByPlatform(true);
        frame.setVisible(true);
        timer.start();
    }

    /** Whether there is a desktop that answers. */
    static boolean isPossible() {
        try {
            return !GraphicsEnvironment.isHeadless()
                    && Toolkit.getDefaultToolkit().getScreenSize().width > 0;
        } catch (AWTError | LinkageError e) {
            return false;
        }
    }

    /** Opens a window, which calls {@code quit} when it is closed. */
    static PanelWindow open(Preview preview, Settings settings, Runnable quit) {
        return EventQueue.isDispatchThread()
                ? new PanelWindow(preview, settings, quit)
                : CompletableFuture.supplyAsync(() -> new PanelWindow(preview, settings, quit), EventQueue::invokeLater)
                        .join();
    }

    boolean isOpen() {
        return !closed;
    }

    /** Whether another display may take it over. */
    boolean isFree() {
        return !closed && preview.isFinished();
    }

    void show(Preview next) {
        boolean sameSize = next.panel.module().equals(preview.panel.module());
        preview = next;
        EventQueue.invokeLater(() -> {
            stopRecording();
            frame.remove(picture);
            picture = picture();
            frame.add(picture, BorderLayout.CENTER);
            if (!sameSize) {
                frame.pack();
            }
            frame.validate();
            frame.repaint();
        });
    }

    private PanelComponent picture() {
        PacedEmulator panel = preview.panel;
        frame.setTitle((preview.number == 1 ? "" : preview.label() + ": ")
                + panel.module().name() + " - Dotpanel");
        return new PanelComponent(panel, settings.look(panel.module()), chosenLag());
    }

    private Lag chosenLag() {
        return !lag.isSelected() ? Lag.NONE : settings.lag().equals(Lag.NONE) ? Lag.at(25) : settings.lag();
    }

    private JPanel controls() {
        var save = new FlatButton("Save PNG", "Saves the picture as it is now");
        save.addActionListener(event -> savePng());
        record.addActionListener(event -> toggleRecording());
        lag.addActionListener(event -> {
            lag.setSelected(!lag.isSelected());
            picture.lag(chosenLag());
        });
        var tools = new JPanel(new FlowLayout(FlowLayout.RIGHT, 5, 0));
        tools.setOpaque(false);
        tools.add(lag);
        tools.add(save);
        tools.add(record);
        var controls = new JPanel(new BorderLayout(20, 0));
        controls.setOpaque(false);
        controls.setBorder(BorderFactory.createEmptyBorder(0, 15, 16, 15));
        controls.add(tools, BorderLayout.EAST);
        controls.add(new Keypad(frame, () -> preview.panel.keys()), BorderLayout.WEST);
        return controls;
    }

    private void tick() {
        picture.tick();
        if (preview.panel.isOutOfTime()) {
            close();
        }
    }

    private void savePng() {
        PacedEmulator panel = preview.panel;
        var glass = panel.glass();
        Path file = ask(".png");
        try {
            if (file != null) {
                PanelPng.write(panel.module(), settings.look(panel.module()), glass, file);
            }
        } catch (IOException e) {
            complain(e);
        }
    }

    private void toggleRecording() {
        Path file = recording == null ? ask(".gif") : null;
        stopRecording();
        PacedEmulator panel = preview.panel;
        try {
            if (file != null) {
                var film = new FileViewer(panel, settings.look(panel.module()), chosenLag(), file);
                recording = new Viewing(film, () -> EventQueue.invokeLater(this::stopRecording));
                record.setSelected(true);
            }
        } catch (IOException e) {
            complain(e);
        }
    }

    private void stopRecording() {
        if (recording != null) {
            recording.finish();
        }
        recording = null;
        record.setSelected(false);
    }

    private @Nullable Path ask(String extension) {
        var dialog = new FileDialog(frame, "Save", FileDialog.SAVE);
        dialog.setFile(preview.panel.module().name() + extension);
        dialog.setVisible(true);
        String name = dialog.getFile();
        if (name == null) {
            return null;
        }
        return Path.of(
                dialog.getDirectory(), name.toLowerCase(Locale.ROOT).endsWith(extension) ? name : name + extension);
    }

    private void complain(IOException e) {
        JOptionPane.showMessageDialog(
                frame, "Could not write " + e.getMessage(), "Dotpanel", JOptionPane.ERROR_MESSAGE);
    }

    private void close() {
        timer.stop();
        stopRecording();
        frame.dispose();
        closed = true;
        quit.run();
    }
}

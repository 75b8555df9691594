package dev.dotpanel.cli;

import dev.dotpanel.asset.ImageFile;
import dev.dotpanel.bus.Backlight;
import dev.dotpanel.bus.Wiring;
import dev.dotpanel.canvas.Bitmap;
import dev.dotpanel.catalog.LcdModule;
import dev.dotpanel.connection.ConnectionString;
import dev.dotpanel.display.Display;
import dev.dotpanel.emulator.Emulator;
import dev.dotpanel.hardware.Board;
import dev.dotpanel.hardware.Connection;
import dev.dotpanel.instruction.Family;
import dev.dotpanel.ui.Widget;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "show", sortOptions = false, description = "Puts text or an image on a panel, and leaves it there.")
@SuppressWarnings("NullAway.Init")
final class ShowCommand implements Callable<Integer> {
    enum Format {
        PANEL,
        DOTS,
        CODES
    }

    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "ROW", description = "The rows, from the top. With none, standard input is shown.")
    List<String> rows = List.of();

    @Mixin
    ModuleOption moduleOption;

    @Option(
            names = "--connect",
            paramLabel = "C",
            defaultValue = "${env:DOTPANEL_CONNECT}",
            description = "The panel, such as pcf8574:1:0x27, or emulated. The default is DOTPANEL_CONNECT.")
    @Nullable
    String connect;

    @Option(names = "--row", paramLabel = "N", description = "Changes only this row. The top row is 1.")
    @Nullable
    Integer row;

    @Option(names = "--backlight", paramLabel = "B", description = "on, off or a colour. Otherwise it is not changed.")
    @Nullable
    Backlight backlight;

    @Option(names = "--format", paramLabel = "F", description = "How an emulated panel is printed: panel, dots, codes.")
    Format format = Format.PANEL;

    @Option(names = "--image", paramLabel = "FILE", description = "A picture for a graphic module.")
    @Nullable
    Path image;

    @Mixin
    ImageOptions imageOptions;

    @Override
    public Integer call() throws IOException, InterruptedException {
        return run(spec.commandLine().getOut(), spec.commandLine().getErr());
    }

    int run(PrintWriter out, PrintWriter err) throws IOException, InterruptedException {
        LcdModule module = moduleOption.get();
        check(module);
        Widget content = content(module, err);
        String way = connect == null || connect.isBlank() ? "emulated" : connect;
        Connection connection = Connection.parse(way);
        if (!new ConnectionString(way).emulated) {
            try (var lock = PanelLock.shared()) {
                lock.take();
                show(module, connection.open(module), content, lock);
            }
            return Main.DONE;
        }
        Emulator emulator = Emulator.of(module);
        try (Board board = connection.emulatedBoard(emulator)) {
            // An emulator has only just got power. Make it a panel that an earlier program left blank and lit.
            Display.open(module, connection.open(module, board)).close();
            show(module, connection.open(module, board), content, PanelLock.alone());
        }
        print(emulator, out);
        Report.findings(err, emulator.findings());
        if (!way.equals(connect)) {
            err.println("note: this is an emulator; --connect names a real panel");
        }
        return Main.DONE;
    }

    private void check(LcdModule module) {
        int count = TextRows.countOn(module);
        boolean isGraphic = Family.of(module).isGraphic();
        if (row != null && (row < 1 || row > count)) {
            throw new IllegalArgumentException("the " + module.name() + " has rows 1 to " + count + ", not " + row);
        } else if (row != null && rows.size() > 1) {
            throw new IllegalArgumentException("--row takes one text, not " + rows.size() + "; put it in quotes");
        } else if (rows.size() > count) {
            throw new IllegalArgumentException("the " + module.name() + " has room for " + count + " of these "
                    + rows.size() + " rows; put each row in quotes");
        } else if (image != null && (row != null || !rows.isEmpty())) {
            throw new IllegalArgumentException("--image fills the panel, so it cannot go with text or --row");
        } else if (image != null && !isGraphic) {
            throw new IllegalArgumentException(
                    "--image needs a graphic module, and the " + module.name() + " shows only characters");
        } else if (format == Format.CODES && isGraphic) {
            throw new IllegalArgumentException("the " + module.name()
                    + " is graphic and shows no character codes; its formats are panel and dots");
        }
    }

    /** Null for standard input. An image is read before the panel is touched, in case it is refused. */
    private @Nullable Widget content(LcdModule module, PrintWriter err) throws IOException {
        if (image == null) {
            return rows.isEmpty() ? null : new TextRows(rows);
        }
        ImageFile picture = imageOptions.read(image, err);
        Bitmap dots = picture.toBitmap();
        boolean isTooLarge = dots.width() > module.width() || dots.height() > module.height();
        return new CentredPicture(
                isTooLarge ? picture.fit(module.width(), module.height()).toBitmap() : dots);
    }

    private void show(LcdModule module, Wiring wiring, @Nullable Widget content, PanelLock lock)
            throws IOException, InterruptedException {
        int[] own = row == null ? new int[0] : new int[] {row - 1};
        try (var display = Display.openWithoutClearing(module, wiring, own)) {
            if (backlight != null) {
                display.backlight(backlight);
            }
            if (content != null) {
                display.draw(content);
            } else {
                new Pipe(row != null).follow(System.in, display, lock);
            }
        }
    }

    private void print(Emulator emulator, PrintWriter out) {
        switch (format) {
            case PANEL -> Report.panel(out, emulator);
            case DOTS -> emulator.glass().rows().forEach(out::println);
            case CODES -> Report.screen(emulator).forEach(out::println);
        }
        out.flush();
    }
}

package dev.dotpanel.client.playground;

import dev.dotpanel.catalog.LcdModule;
import dev.dotpanel.client.dom.BrowserStorage;
import dev.dotpanel.client.dom.Delay;
import dev.dotpanel.client.dom.Dom;
import dev.dotpanel.client.dom.Origin;
import dev.dotpanel.client.dom.Toast;
import dev.dotpanel.client.editor.Console;
import dev.dotpanel.client.editor.Editor;
import dev.dotpanel.client.export.EmbedDialog;
import dev.dotpanel.client.export.ProjectButton;
import dev.dotpanel.client.panel.LivePanel;
import dev.dotpanel.client.panel.SketchRunner;
import dev.dotpanel.client.work.ModuleSwap;
import dev.dotpanel.client.work.Work;
import java.util.List;
import org.teavm.jso.browser.Window;
import org.teavm.jso.dom.html.HTMLInputElement;

/** Edits and runs a sketch. */
final class JavaPane implements WorkPane {
    static final Work BLANK = Work.java("""
            import dev.dotpanel.catalog.Modules;
            import dev.dotpanel.display.GraphicDisplay;
            import dev.dotpanel.font.Fonts;

            public class Sketch {
                public static void main(String[] args) {
                    try (var display = GraphicDisplay.open(Modules.G1216)) {
                        display.draw(canvas -> {
                            canvas.text("HELLO", 44, 28, Fonts.SEIKO_8X8);
                        });
                    }
                }
            }
            """);

    private static final String RUN_AS_I_TYPE = "dotpanel.autorun";
    private static final int PAUSE_MILLIS = 600;

    /** The editor loads after the first picture, unless that is slow to come. */
    private static final int LATEST_EDITOR_MILLIS = 800;

    private final LivePanel panel;
    private final Runnable onEdit;
    private final HTMLInputElement automatic = (HTMLInputElement) Dom.byId("auto-run");
    private final Delay pause = new Delay();
    private final Editor editor;
    private final Console console;
    private final SketchRunner runner;

    JavaPane(LivePanel panel, Toast toast, Runnable onEdit) {
        this.panel = panel;
        this.onEdit = onEdit;
        editor = new Editor(Dom.byId("java-editor"), Editor.Language.JAVA, this::edited);
        console = new Console(Dom.byId("java"), editor::goTo);
        runner = new SketchRunner(panel, console, editor::mark, this::showState);
        panel.observe(this::showState);
        Window.setTimeout(editor::load, LATEST_EDITOR_MILLIS);
        Dom.on(Dom.byId("run"), "click", this::run);
        Dom.on(Dom.byId("stop"), "click", this::leave);
        ProjectButton.attach(editor::text, toast);
        Dom.on(Dom.byId("open-embed"), "click", () -> {
            GalleryEntry example = GalleryEntry.withSource(editor.text());
            EmbedDialog.open(work(), example == null ? null : example.name(), toast);
        });
        automatic.setChecked("true".equals(BrowserStorage.LASTING.get(RUN_AS_I_TYPE)));
        Dom.on(automatic, "change", () -> {
            BrowserStorage.LASTING.put(RUN_AS_I_TYPE, String.valueOf(automatic.isChecked()));
        });
    }

    @Override
    public void open(Work work) {
        leave();
        console.clear();
        editor.open(work.text());
    }

    @Override
    public Work work() {
        return Work.java(editor.text());
    }

    @Override
    public Work starter() {
        List<GalleryEntry> examples = GalleryEntry.all();
        return examples.isEmpty() ? BLANK : Work.java(examples.get(0).source());
    }

    @Override
    public void run() {
        pause.cancel();
        GalleryEntry example = GalleryEntry.withSource(editor.text());
        if (example == null) {
            runner.runSource(editor.text());
        } else {
            runner.runScript(example.scriptUrl());
        }
    }

    @Override
    public void leave() {
        pause.cancel();
        runner.stop();
    }

    @Override
    public boolean accepts(LcdModule module) {
        return Origin.canCompile() && ModuleSwap.to(module, editor.text()) != null;
    }

    @Override
    public void choose(LcdModule module) {
        String source = ModuleSwap.to(module, editor.text());
        if (source == null) {
            console.note("The sketch names no module of that family in the catalog, so there is none to replace.");
        } else {
            editor.edit(source);
            run();
        }
    }

    private void edited() {
        onEdit.run();
        if (automatic.isChecked() && Origin.canCompile()) {
            pause.start(PAUSE_MILLIS, this::run);
        }
    }

    private void showState() {
        if (panel.glass().shown() != null) {
            editor.load();
        }
        String state = runner.isWaiting()
                ? "Compiling"
                : panel.isPaused() ? "Paused" : panel.isRunning() ? "Running" : "Ended";
        Dom.setText(Dom.byId("run-state").withAttr("data-state", state), state);
        Dom.setFlag(Dom.byId("stop"), "disabled", !runner.isWaiting() && !panel.isRunning());
    }
}

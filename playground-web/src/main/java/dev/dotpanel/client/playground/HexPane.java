package dev.dotpanel.client.playground;

import dev.dotpanel.catalog.LcdModule;
import dev.dotpanel.catalog.Modules;
import dev.dotpanel.client.dom.Delay;
import dev.dotpanel.client.dom.Dom;
import dev.dotpanel.client.editor.Console;
import dev.dotpanel.client.editor.Editor;
import dev.dotpanel.client.editor.Problem;
import dev.dotpanel.client.history.History;
import dev.dotpanel.client.panel.LivePanel;
import dev.dotpanel.client.work.Kind;
import dev.dotpanel.client.work.Work;
import dev.dotpanel.emulator.Emulator;
import dev.dotpanel.trace.script.HexScript;
import dev.dotpanel.trace.script.ScriptExample;
import dev.dotpanel.trace.script.ScriptException;
import java.util.List;
import java.util.function.Consumer;
import org.teavm.jso.dom.html.HTMLSelectElement;

/** Runs a hex script from power-on as it is typed, a frame for each line. */
final class HexPane implements WorkPane {
    private static final int PAUSE_MILLIS = 300;

    private final LivePanel panel;
    private final Runnable onEdit;
    private final List<ScriptExample> examples = ScriptExample.all();
    private final Delay pause = new Delay();
    private final Editor editor;
    private final Console console;
    private LcdModule module = Modules.L1672;

    HexPane(LivePanel panel, Runnable onEdit, Consumer<Work> onExample) {
        this.panel = panel;
        this.onEdit = onEdit;
        editor = new Editor(Dom.byId("hex-editor"), Editor.Language.HEX, this::edited);
        console = new Console(Dom.byId("hex"), editor::goTo);
        var choice = (HTMLSelectElement) Dom.byId("hex-examples");
        examples.forEach(example -> Dom.add(choice, "option", "", example.title()));
        Dom.on(choice, "change", () -> {
            if (choice.getSelectedIndex() > 0) {
                onExample.accept(workOf(examples.get(choice.getSelectedIndex() - 1)));
            }
        });
    }

    @Override
    public void open(Work work) {
        module = Modules.named(work.module());
        editor.open(work.text());
        showExample();
    }

    @Override
    public Work work() {
        return new Work(Kind.HEX, module.name(), editor.text());
    }

    @Override
    public Work starter() {
        return workOf(examples.get(0));
    }

    @Override
    public void run() {
        pause.cancel();
        editor.load();
        console.clear();
        var history = new History(Emulator.of(module));
        try {
            HexScript.run(editor.text(), history.emulator(), (line, nanos) -> history.endFrame(line));
        } catch (ScriptException e) {
            var problem = new Problem(e.line(), 0, e.problem());
            console.report(problem);
            editor.mark(List.of(problem));
        }
        history.endFrame();
        panel.show(history);
    }

    @Override
    public void leave() {
        pause.cancel();
    }

    @Override
    public void choose(LcdModule other) {
        module = other;
        onEdit.run();
        run();
    }

    private void edited() {
        onEdit.run();
        showExample();
        pause.start(PAUSE_MILLIS, this::run);
    }

    private void showExample() {
        int index = examples.size() - 1;
        while (index >= 0 && !examples.get(index).source().equals(editor.text())) {
            index--;
        }
        ((HTMLSelectElement) Dom.byId("hex-examples")).setSelectedIndex(index + 1);
    }

    private static Work workOf(ScriptExample example) {
        return new Work(Kind.HEX, example.module().name(), example.source());
    }
}

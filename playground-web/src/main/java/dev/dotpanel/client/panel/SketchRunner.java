package dev.dotpanel.client.panel;

import dev.dotpanel.client.dom.Json;
import dev.dotpanel.client.dom.Origin;
import dev.dotpanel.client.editor.Console;
import dev.dotpanel.client.editor.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.teavm.jso.workers.Worker;

/** Takes Java to a panel by way of the compile service, and its output and errors to a console. */
public final class SketchRunner implements LivePanel.Output {
    public static final String NEEDS_SERVER = "Running edited Java needs the server, and this site is a static copy. "
            + "Start your own with ./dotpanel serve.";

    private final LivePanel panel;
    private final Console console;
    private final Consumer<List<Problem>> mark;
    private final Runnable onChange;
    private final List<Problem> marked = new ArrayList<>();

    /** Only the answer to the latest request counts. */
    private int request;

    private boolean waiting;

    /** {@code mark} gets the lines at fault, and {@code onChange} hears when {@link #isWaiting} changes. */
    public SketchRunner(LivePanel panel, Console console, Consumer<List<Problem>> mark, Runnable onChange) {
        this.panel = panel;
        this.console = console;
        this.mark = mark;
        this.onChange = onChange;
    }

    public boolean isWaiting() {
        return waiting;
    }

    /** Runs a sketch that the site has compiled already. */
    public void runScript(String url) {
        Worker early = Workers.claimHeadStart(url);
        if (early == null) {
            Origin.get(url, answer());
        } else {
            panel.run(early, this);
        }
    }

    /** A sketch that is running goes on until this one has compiled. */
    public void runSource(String source) {
        if (Origin.canCompile()) {
            Origin.post(Origin.url("api/compile"), source, answer());
        } else {
            int mine = ++request;
            Origin.get(Origin.url("api/compiled"), list -> {
                if (mine == request) {
                    runIfListed(source, list.status() == 200 ? list.text() : "[]");
                }
            });
        }
    }

    /** A static site has the scripts of its examples and of those in its docs. */
    private void runIfListed(String source, String list) {
        for (Json sketch : Json.parse(list).map(each -> each)) {
            if (sketch.text("source").equals(source)) {
                runScript(Origin.url(sketch.text("script")));
                return;
            }
        }
        waiting = false;
        onChange.run();
        console.clear();
        console.note(NEEDS_SERVER);
    }

    /** Ends the sketch, and forgets one that is on its way. */
    public void stop() {
        request++;
        waiting = false;
        panel.stop();
    }

    @Override
    public void printed(String text, boolean error) {
        console.print(text, error);
    }

    @Override
    public void failed(Problem problem) {
        console.report(problem);
        console.scrollToEnd();
        marked.add(problem);
        mark.accept(List.copyOf(marked));
    }

    private Consumer<Origin.Response> answer() {
        int mine = ++request;
        Workers.prepare();
        waiting = true;
        onChange.run();
        return response -> {
            if (mine == request) {
                waiting = false;
                console.clear();
                List<Problem> problems = response.status() == 200 ? List.of() : problems(response);
                problems.forEach(console::report);
                marked.clear();
                mark.accept(problems);
                if (problems.isEmpty()) {
                    panel.run(Workers.running(response.text()), this);
                }
                onChange.run();
            }
        };
    }

    private static List<Problem> problems(Origin.Response response) {
        if (response.text().startsWith("{\"errors\"")) {
            return Json.parse(response.text())
                    .get("errors")
                    .map(error -> new Problem(
                            (int) error.number("line"), (int) error.number("column"), error.text("message")));
        }
        return List.of(new Problem(
                response.status() == 0
                        ? "The server does not answer. Is it still running?"
                        : "The server answered with status " + response.status() + "."));
    }
}

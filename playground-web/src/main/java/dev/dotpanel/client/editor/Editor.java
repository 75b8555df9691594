package dev.dotpanel.client.editor;

import dev.dotpanel.client.dom.Dom;
import dev.dotpanel.client.dom.Json;
import dev.dotpanel.client.dom.Origin;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;
import org.teavm.jso.core.JSArray;
import org.teavm.jso.dom.html.HTMLElement;

/** A code editor. Until it has been told to {@link #load}, and has, it shows its text plain. */
public final class Editor {
    /** What is written in it. */
    public enum Language {
        JAVA("ace/mode/java", "Java source"),
        HEX("ace/mode/hex", "Hex script");

        private final String mode;
        private final String label;

        Language(String mode, String label) {
            this.mode = mode;
            this.label = label;
        }
    }

    private static final List<Runnable> WAITING_FOR_ACE = new ArrayList<>();
    private static boolean aceIsLoaded;

    private final List<Integer> markers = new ArrayList<>();
    private final Runnable onEdit;
    private final Language language;
    private final HTMLElement element;
    private final HTMLElement standIn;
    private @Nullable Ace ace;
    private String text = "";
    private List<Problem> problems = List.of();
    private boolean loading;
    private boolean replacing;
    private boolean wantsFocus;

    /** Fills a positioned element; {@code onEdit} hears of the visitor's changes only. */
    public Editor(HTMLElement parent, Language language, Runnable onEdit) {
        this.onEdit = onEdit;
        this.language = language;
        element = Dom.add(parent, "div", "");
        standIn = Dom.add(parent, "pre", "");
    }

    /** Fetches Ace, which takes long enough to hold up a panel's first picture. */
    public void load() {
        if (!loading) {
            loading = true;
            withAce(this::start);
        }
    }

    public String text() {
        return text;
    }

    /** Shows another file. Undo does not lead back to the one before. */
    public void open(String newText) {
        text = newText;
        mark(List.of());
        if (ace == null) {
            standIn.setTextContent(newText);
        } else {
            replacing = true;
            ace.getSession().setValue(newText);
            replacing = false;
            ace.gotoLine(1, 0);
        }
    }

    /** Changes the text as the visitor would, so that it can be undone. */
    public void edit(String newText) {
        if (ace == null) {
            open(newText);
            onEdit.run();
        } else {
            Ace.Session session = ace.getSession();
            int top = session.getScrollTop();
            replacing = true;
            ace.setValue(newText, -1);
            replacing = false;
            session.setScrollTop(top);
            edited(ace);
        }
    }

    /** Marks these lines, and no others. */
    public void mark(List<Problem> newProblems) {
        problems = newProblems;
        if (ace == null) {
            return;
        }
        Ace.Session session = ace.getSession();
        for (int marker : markers) {
            session.removeMarker(marker);
        }
        markers.clear();
        var annotations = new JSArray<JSObject>();
        for (Problem problem : problems) {
            if (problem.line() > 0) {
                markers.add(session.addMarker(
                        Ace.rangeOf(problem.line() - 1), "faulty-line " + problem.severity(), "fullLine"));
                annotations.push(Json.object()
                        .with("row", problem.line() - 1)
                        .with("type", problem.severity())
                        .with("text", problem.message())
                        .value());
            }
        }
        session.setAnnotations(annotations);
    }

    public void goTo(Problem problem) {
        if (ace != null) {
            ace.gotoLine(problem.line(), Math.max(0, problem.column() - 1));
        }
        focus();
    }

    public void focus() {
        wantsFocus = true;
        load();
        if (ace != null) {
            ace.focus();
        }
    }

    private void start() {
        standIn.delete();
        Ace started = Ace.edit(
                element,
                Json.object()
                        .with("mode", language.mode)
                        .with(
                                "theme",
                                Json.object().with("cssClass", "ace-dotpanel").value())
                        .with("useWorker", false)
                        .with("wrap", !Dom.media("(max-width: 560px)"))
                        .with("showPrintMargin", false)
                        .with("showFoldWidgets", false)
                        .with("displayIndentGuides", false)
                        .with("highlightGutterLine", false)
                        .with("newLineMode", "unix")
                        .with("enableKeyboardAccessibility", true)
                        .with("textInputAriaLabel", language.label)
                        .value());
        ace = started;
        started.getRenderer().setScrollMargin(8, 8);
        List<Problem> marked = problems;
        open(text);
        mark(marked);
        // The console takes its room from the editor, and must not cover the line being written.
        Dom.onResize(element, visible -> {
            started.resize(true);
            if (started.isFocused()) {
                started.getRenderer().scrollCursorIntoView();
            }
        });
        started.on("change", () -> {
            if (!replacing) {
                edited(started);
            }
        });
        if (language == Language.JAVA) {
            SdkCompletion.attach(started);
        }
        if (wantsFocus) {
            started.focus();
        }
    }

    private void edited(Ace source) {
        text = source.getValue();
        mark(List.of());
        onEdit.run();
    }

    private static void withAce(Runnable then) {
        if (aceIsLoaded) {
            then.run();
            return;
        }
        WAITING_FOR_ACE.add(then);
        if (WAITING_FOR_ACE.size() == 1) {
            Origin.loadScripts(
                    () -> {
                        aceIsLoaded = true;
                        WAITING_FOR_ACE.forEach(Runnable::run);
                        WAITING_FOR_ACE.clear();
                    },
                    "assets/ace/ace.js",
                    "assets/ace/mode-java.js",
                    "assets/ace/ext-language_tools.js",
                    "assets/mode-hex.js");
        }
    }
}

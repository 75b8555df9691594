package dev.dotpanel.client.editor;

import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSFunctor;
import org.teavm.jso.JSObject;
import org.teavm.jso.JSProperty;
import org.teavm.jso.core.JSArray;
import org.teavm.jso.dom.html.HTMLElement;

/** The parts of Ace's API that the editor calls. */
abstract class Ace implements JSObject {
    @JSBody(
            params = {"element", "options"},
            script = "return window.ace.edit(element, options);")
    static native Ace edit(HTMLElement element, JSObject options);

    @JSBody(params = "row", script = "return new window.ace.Range(row, 0, row, 1);")
    static native JSObject rangeOf(int row);

    /**
     * Makes Enter take the best match for what has been typed. Left alone, Ace stays on the row that it showed first
     * for as long as that matches at all, and filters its list only a moment after each key.
     */
    @JSBody(
            params = "editor",
            script = "var list = window.ace.require('ace/autocomplete').Autocomplete['for'](editor);"
                    + "var insert = list.insertMatch;"
                    + "list.stickySelectionDelay = -1;"
                    + "list.insertMatch = function(row, options) {"
                    + "  if (!row && list.changeTimer.isPending()) list.changeTimer.call();"
                    + "  return list.activated && insert.call(list, row, options);"
                    + "};")
    static native void chooseBestMatch(Ace editor);

    abstract String getValue();

    /** A cursor of -1 goes to the start. */
    abstract void setValue(String text, int cursor);

    abstract void gotoLine(int line, int column);

    abstract void focus();

    abstract boolean isFocused();

    abstract void resize(boolean force);

    abstract void on(String event, Listener listener);

    abstract void setOption(String name, JSObject value);

    @JSProperty
    abstract Session getSession();

    @JSProperty
    abstract Renderer getRenderer();

    @JSFunctor
    interface Listener extends JSObject {
        void call();
    }

    interface Session extends JSObject {
        /** Also starts a new undo history. */
        void setValue(String text);

        void setAnnotations(JSArray<JSObject> annotations);

        int addMarker(JSObject range, String className, String type);

        void removeMarker(int id);

        void insert(JSObject position, String text);

        String getLine(int row);

        int getLength();

        int getScrollTop();

        void setScrollTop(int pixels);
    }

    interface Renderer extends JSObject {
        void setScrollMargin(int top, int bottom);

        void scrollCursorIntoView();
    }

    @JSFunctor
    interface Completions extends JSObject {
        void get(Ace editor, Session session, JSObject position, String prefix, Results results);
    }

    @JSFunctor
    interface Results extends JSObject {
        void call(@Nullable JSObject error, JSArray<JSObject> rows);
    }

    @JSFunctor
    interface Insertion extends JSObject {
        void done(Ace editor, JSObject row);
    }

    @JSBody(
            params = {"completions", "insertion"},
            script = "return {id: 'sdk', triggerCharacters: ['.'], getCompletions: completions, onInsert: insertion};")
    static native JSObject completer(Completions completions, Insertion insertion);
}

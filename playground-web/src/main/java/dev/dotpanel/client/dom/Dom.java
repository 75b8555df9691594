package dev.dotpanel.client.dom;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSFunctor;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.events.EventListener;
import org.teavm.jso.dom.events.KeyboardEvent;
import org.teavm.jso.dom.html.HTMLDocument;
import org.teavm.jso.dom.html.HTMLElement;
import org.teavm.jso.dom.xml.Element;

/** Finds and builds elements. Text only ever goes in as text. */
public final class Dom {
    private static final int ENTER = 13;

    private Dom() {}

    /** What the browser calls with a yes or no. */
    @JSFunctor
    public interface Callback extends JSObject {
        void call(boolean value);
    }

    public static HTMLElement body() {
        return HTMLDocument.current().getBody();
    }

    public static HTMLElement byId(String id) {
        return Objects.requireNonNull(HTMLDocument.current().getElementById(id), id);
    }

    public static List<HTMLElement> all(HTMLElement within, String selector) {
        var found = within.querySelectorAll(selector);
        var elements = new ArrayList<HTMLElement>();
        for (int i = 0; i < found.getLength(); i++) {
            elements.add(found.item(i));
        }
        return elements;
    }

    public static HTMLElement add(Element parent, String tag, String className) {
        HTMLElement child = HTMLDocument.current().createElement(tag);
        if (!className.isEmpty()) {
            child.setClassName(className);
        }
        parent.appendChild(child);
        return child;
    }

    public static HTMLElement add(Element parent, String tag, String className, String text) {
        HTMLElement child = add(parent, tag, className);
        child.setTextContent(text);
        return child;
    }

    public static HTMLElement addButton(Element parent, String className, String text, Runnable action) {
        HTMLElement button = add(parent, "button", className, text);
        on(button, "click", action);
        return button;
    }

    public static Element addSvg(Element parent, String tag, String className) {
        Element child = HTMLDocument.current().createElementNS("http://www.w3.org/2000/svg", tag);
        child.setAttribute("class", className);
        parent.appendChild(child);
        return child;
    }

    public static void on(HTMLElement element, String event, Runnable action) {
        element.addEventListener(event, ignored -> action.run());
    }

    /** Leaves the same text alone, so that it stays selected and is not announced again. */
    public static void setText(Element element, String text) {
        if (!text.equals(element.getTextContent())) {
            element.setTextContent(text);
        }
    }

    @JSBody(params = "element", script = "element.replaceChildren();")
    public static native void empty(Element element);

    @JSBody(
            params = {"element", "name", "present"},
            script = "element.toggleAttribute(name, present);")
    public static native void setFlag(Element element, String name, boolean present);

    /** The element itself, or else its nearest ancestor, that matches. */
    @JSBody(
            params = {"target", "selector"},
            script = "return target.closest(selector);")
    public static native @Nullable HTMLElement closest(JSObject target, String selector);

    /** Calls back now and whenever the size changes, with whether the element takes any room. */
    @JSBody(
            params = {"element", "callback"},
            script = "new ResizeObserver(function() { callback(element.clientWidth > 0); }).observe(element);")
    public static native void onResize(Element element, Callback callback);

    /** Calls back now and on each change, with whether the element is on screen. */
    @JSBody(
            params = {"element", "callback"},
            script = "new IntersectionObserver(function(seen) { callback(seen.pop().isIntersecting); })"
                    + ".observe(element);")
    public static native void onScreen(Element element, Callback callback);

    @JSBody(params = "dialog", script = "dialog.showModal();")
    public static native void showDialog(HTMLElement dialog);

    @JSBody(params = "query", script = "return matchMedia(query).matches;")
    public static native boolean media(String query);

    /** Whether a click came from Enter, Space or a screen reader, and not from a pointer. */
    @JSBody(params = "click", script = "return click.detail === 0;")
    public static native boolean isFromKeyboard(JSObject click);

    /** Ctrl+Enter, or Command+Enter, anywhere within the element. */
    public static void onRunKey(HTMLElement element, Runnable action) {
        EventListener<KeyboardEvent> listener = event -> {
            if (event.getKeyCode() == ENTER && (event.isCtrlKey() || event.isMetaKey())) {
                event.preventDefault();
                event.stopPropagation();
                action.run();
            }
        };
        element.addEventListener("keydown", listener, true);
    }

    /** The value of a slider or a number field; 0 if it is blank. */
    public static int number(HTMLElement input) {
        return (int) new Json(input).number("value");
    }
}

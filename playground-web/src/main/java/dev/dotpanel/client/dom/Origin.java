package dev.dotpanel.client.dom;

import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSProperty;
import org.teavm.jso.ajax.XMLHttpRequest;
import org.teavm.jso.dom.html.HTMLElement;

/** Where the page came from: a server, or an exported site under any path. */
public final class Origin {
    private Origin() {}

    /** An answer; its status is 0 when none came. */
    public record Response(int status, String text) {}

    /** The relative URL of a path from the site's root. */
    public static String url(String path) {
        return Objects.requireNonNullElse(Dom.body().getAttribute("data-root"), "") + path;
    }

    /** The same for use in another page. */
    public static String absoluteUrl(String path) {
        return resolve(url(path));
    }

    public static boolean canCompile() {
        return !Dom.body().hasAttribute("data-static");
    }

    public static void get(String url, Consumer<Response> then) {
        send("GET", url, null, then);
    }

    public static void post(String url, String text, Consumer<Response> then) {
        send("POST", url, text, then);
    }

    /** Loads scripts in order, and calls back after the last. */
    public static void loadScripts(Runnable then, String... paths) {
        for (int i = 0; i < paths.length; i++) {
            var script = (Script) Dom.add(Dom.body(), "script", "");
            script.setAsync(false);
            if (i == paths.length - 1) {
                Dom.on(script, "load", then);
            }
            script.setAttribute("src", url(paths[i]));
        }
    }

    private static void send(String method, String url, @Nullable String body, Consumer<Response> then) {
        var request = new XMLHttpRequest();
        request.open(method, url);
        request.overrideMimeType("text/plain; charset=utf-8");
        request.onLoadEnd(event -> then.accept(new Response(request.getStatus(), request.getResponseText())));
        request.send(body);
    }

    @JSBody(params = "url", script = "return new URL(url, location.href).href;")
    private static native String resolve(String url);

    private abstract static class Script extends HTMLElement {
        @JSProperty
        abstract void setAsync(boolean async);
    }
}

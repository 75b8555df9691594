package dev.dotpanel.client.dom;

import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import org.teavm.jso.browser.Window;
import org.teavm.jso.core.JSArray;
import org.teavm.jso.core.JSString;
import org.teavm.jso.dom.html.HTMLElement;
import org.teavm.jso.file.Blob;
import org.teavm.jso.typedarrays.Int8Array;

/** The ways out of the page: downloads and the clipboard. */
public final class Outbox {
    private Outbox() {}

    public static void saveText(String fileName, String text) {
        save(fileName, JSString.valueOf(text));
    }

    public static void saveBytes(String fileName, byte[] bytes) {
        save(fileName, Int8Array.copyFromJavaArray(bytes));
    }

    private static void save(String fileName, JSObject content) {
        String url = objectUrl(new Blob(JSArray.of(content)));
        saveUrl(fileName, url);
        Window.setTimeout(() -> release(url), 60_000);
    }

    public static void saveUrl(String fileName, String url) {
        HTMLElement link = Dom.add(Dom.body(), "a", "").withAttr("href", url).withAttr("download", fileName);
        link.click();
        link.delete();
    }

    /** Calls back with whether it worked: a page served over plain HTTP from another machine has no clipboard. */
    @JSBody(
            params = {"text", "then"},
            script =
                    "if (!navigator.clipboard) return then(false);"
                            + "navigator.clipboard.writeText(text).then(function() { then(true); }, function() { then(false); });")
    public static native void copy(String text, Dom.Callback then);

    @JSBody(params = "blob", script = "return URL.createObjectURL(blob);")
    private static native String objectUrl(Blob blob);

    @JSBody(params = "url", script = "URL.revokeObjectURL(url);")
    private static native void release(String url);
}

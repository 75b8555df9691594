package dev.dotpanel.client.dom;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import org.teavm.jso.core.JSBoolean;
import org.teavm.jso.core.JSNumber;
import org.teavm.jso.core.JSObjects;
import org.teavm.jso.core.JSString;
import org.teavm.jso.json.JSON;
import org.teavm.jso.typedarrays.Int8Array;

/** A plain JavaScript object or array: parsed JSON, a message, or a library's options. What is absent reads as empty. */
public final class Json {
    private final JSObject value;

    public Json(JSObject value) {
        this.value = value;
    }

    public static Json object() {
        return new Json(JSObjects.create());
    }

    public static Json parse(String text) {
        return new Json(JSON.parse(text));
    }

    public JSObject value() {
        return value;
    }

    public Json get(String key) {
        return new Json(objectAt(value, key));
    }

    public String text(String key) {
        return textAt(value, key);
    }

    public double number(String key) {
        return numberAt(value, key);
    }

    public boolean flag(String key) {
        return number(key) != 0;
    }

    /** A copy of the ArrayBuffer or the Int8Array under this key. */
    public byte[] bytes(String key) {
        return viewOf(objectAt(value, key)).copyToJavaArray();
    }

    /** The items of this array. */
    public <T> List<T> map(Function<Json, T> reader) {
        var items = new ArrayList<T>();
        for (int i = 0; i < number("length"); i++) {
            items.add(reader.apply(get(String.valueOf(i))));
        }
        return items;
    }

    /** The strings of this array. */
    public List<String> texts() {
        var items = new ArrayList<String>();
        for (int i = 0; i < number("length"); i++) {
            items.add(text(String.valueOf(i)));
        }
        return items;
    }

    public Json with(String key, String text) {
        return with(key, JSString.valueOf(text));
    }

    public Json with(String key, double number) {
        return with(key, JSNumber.valueOf(number));
    }

    public Json with(String key, boolean flag) {
        return with(key, JSBoolean.valueOf(flag));
    }

    public Json with(String key, byte[] bytes) {
        return with(key, Int8Array.copyFromJavaArray(bytes));
    }

    public Json with(String key, JSObject object) {
        put(value, key, object);
        return this;
    }

    @JSBody(params = "bytes", script = "return bytes instanceof Int8Array ? bytes : new Int8Array(bytes);")
    private static native Int8Array viewOf(JSObject bytes);

    @JSBody(
            params = {"object", "key"},
            script = "return object[key] || [];")
    private static native JSObject objectAt(JSObject object, String key);

    @JSBody(
            params = {"object", "key"},
            script = "return String(object[key] || '');")
    private static native String textAt(JSObject object, String key);

    @JSBody(
            params = {"object", "key"},
            script = "return +object[key] || 0;")
    private static native double numberAt(JSObject object, String key);

    @JSBody(
            params = {"object", "key", "value"},
            script = "object[key] = value;")
    private static native void put(JSObject object, String key, JSObject value);
}

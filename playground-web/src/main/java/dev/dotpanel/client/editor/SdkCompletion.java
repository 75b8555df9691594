package dev.dotpanel.client.editor;

import dev.dotpanel.client.completion.ApiType;
import dev.dotpanel.client.completion.Completer;
import dev.dotpanel.client.completion.Suggestion;
import dev.dotpanel.client.dom.Dom;
import dev.dotpanel.client.dom.Json;
import dev.dotpanel.client.dom.Origin;
import java.util.ArrayList;
import org.teavm.jso.JSObject;
import org.teavm.jso.core.JSArray;
import org.teavm.jso.dom.html.HTMLDocument;
import org.teavm.jso.dom.html.HTMLElement;

/** Feeds Ace's completion list from the SDK's API. */
final class SdkCompletion {
    private final Completer completer;
    private final JSObject hooks = Ace.completer(this::complete, SdkCompletion::addImport);

    private SdkCompletion(Json api) {
        completer = new Completer(api.map(SdkCompletion::type));
    }

    static void attach(Ace ace) {
        Origin.get(Origin.url("api/completions"), response -> {
            if (response.status() == 200) {
                JSObject completer = new SdkCompletion(Json.parse(response.text())).hooks;
                ace.setOption("enableBasicAutocompletion", JSArray.of(completer));
                ace.setOption("enableLiveAutocompletion", JSArray.of(completer));
                Ace.chooseBestMatch(ace);
            }
        });
    }

    private void complete(Ace ace, Ace.Session session, JSObject position, String prefix, Ace.Results results) {
        String before = textBefore(session, new Json(position));
        var rows = new JSArray<JSObject>();
        for (Suggestion suggestion : completer.suggest(before)) {
            rows.push(Json.object()
                    .with("caption", suggestion.caption())
                    .with("snippet", suggestion.snippet())
                    .with("meta", suggestion.detail())
                    .with("docHTML", tooltip(suggestion))
                    // Less than any penalty for a poor match, so it only puts the simplest overload first.
                    .with("score", -suggestion.overload() / 100.0)
                    .with("missingImport", suggestion.missingImport())
                    .with("completer", hooks)
                    .value());
        }
        results.call(null, rows);
    }

    private static String tooltip(Suggestion suggestion) {
        HTMLElement tooltip = HTMLDocument.current().createElement("div");
        if (!suggestion.signature().isEmpty()) {
            Dom.add(tooltip, "code", "", suggestion.signature());
        }
        if (!suggestion.doc().isEmpty()) {
            Dom.add(tooltip, "p", "", suggestion.doc());
        }
        return tooltip.getInnerHTML();
    }

    private static String textBefore(Ace.Session session, Json position) {
        int row = (int) position.number("row");
        var text = new StringBuilder();
        for (int i = 0; i < row; i++) {
            text.append(session.getLine(i)).append('\n');
        }
        return text.append(session.getLine(row), 0, (int) position.number("column"))
                .toString();
    }

    /** Puts the import after the last line of the header, or else at the top. */
    private static void addImport(Ace ace, JSObject chosen) {
        String line = new Json(chosen).text("missingImport");
        if (line.isEmpty()) {
            return;
        }
        Ace.Session session = ace.getSession();
        int row = 0;
        for (int i = 0; i < session.getLength(); i++) {
            if (session.getLine(i).startsWith("import ") || session.getLine(i).startsWith("package ")) {
                row = i + 1;
            }
        }
        session.insert(Json.object().with("row", row).with("column", 0).value(), line + "\n");
    }

    private static ApiType type(Json type) {
        var members = new ArrayList<ApiType.Member>();
        for (Json member : type.get("members").map(member -> member)) {
            if (!member.text("kind").equals("constructor")) {
                members.add(new ApiType.Member(
                        member.text("name"),
                        member.text("kind").equals("method"),
                        member.flag("static"),
                        member.text("type"),
                        member.get("params").texts(),
                        member.text("doc")));
            }
        }
        return new ApiType(
                type.text("name"),
                type.text("package"),
                type.text("doc"),
                type.get("supers").texts(),
                members);
    }
}

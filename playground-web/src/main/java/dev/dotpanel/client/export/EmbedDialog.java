package dev.dotpanel.client.export;

import dev.dotpanel.client.dom.Dom;
import dev.dotpanel.client.dom.Origin;
import dev.dotpanel.client.dom.Outbox;
import dev.dotpanel.client.dom.Toast;
import dev.dotpanel.client.work.ShareLink;
import dev.dotpanel.client.work.Work;
import org.jspecify.annotations.Nullable;

/** Gives the tag that shows a running sketch in another page. */
public final class EmbedDialog {
    private EmbedDialog() {}

    /** {@code example} names the example that the sketch is, or is null: an example needs no compiler. */
    public static void open(Work sketch, @Nullable String example, Toast toast) {
        String url;
        try {
            url = example != null
                    ? Origin.absoluteUrl("embed/" + example + ".html")
                    : Origin.absoluteUrl("embed.html") + ShareLink.encode(sketch);
        } catch (IllegalArgumentException tooLarge) {
            toast.show(String.valueOf(tooLarge.getMessage()));
            return;
        }
        if (example == null && !Origin.canCompile()) {
            toast.show("This site is a static copy, which cannot compile your sketch. To embed it, make a site that "
                    + "has it: dotpanel export site --add " + sketch.title() + ".java");
            return;
        }
        String tag = "<iframe src=\"" + url.replace("&", "&amp;")
                + "\" title=\"An LCD panel\" width=\"640\" height=\"320\" style=\"border: 0\"></iframe>";
        Dom.setText(Dom.byId("embed-tag"), tag);
        Dom.setText(Dom.byId("embed-copied"), "");
        Dom.showDialog(Dom.byId("embed"));
        Outbox.copy(
                tag,
                copied -> Dom.setText(
                        Dom.byId("embed-copied"),
                        copied ? "Copied. Paste it into your page." : "Copy this into your page."));
    }
}

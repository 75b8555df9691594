package dev.dotpanel.client.playground;

import dev.dotpanel.client.dom.BrowserStorage;
import dev.dotpanel.client.dom.Dom;
import dev.dotpanel.client.dom.FileDrop;
import dev.dotpanel.client.dom.Outbox;
import dev.dotpanel.client.dom.Tabs;
import dev.dotpanel.client.dom.Toast;
import dev.dotpanel.client.export.GifButton;
import dev.dotpanel.client.inspector.Inspector;
import dev.dotpanel.client.panel.LivePanel;
import dev.dotpanel.client.panel.Workers;
import dev.dotpanel.client.work.Draft;
import dev.dotpanel.client.work.Kind;
import dev.dotpanel.client.work.ShareLink;
import dev.dotpanel.client.work.Work;
import dev.dotpanel.textfile.TextInput;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.browser.Location;
import org.teavm.jso.browser.Window;
import org.teavm.jso.file.File;

/** Puts the page together, and sends links, drafts and files to their panes. A pane's id is its kind's key. */
public final class Playground {
    private static final String CAPTURE = "capture";
    private static final String OPEN_TAB = "dotpanel.tab";

    private final Toast toast = new Toast();
    private final Desk desk = new Desk(toast);
    private final LivePanel panel = new LivePanel(Dom.byId("stage"));
    private final Tabs tabs = new Tabs(Dom.byId("source-tabs"), this::chooseTab);
    private final JavaPane java = new JavaPane(panel, toast, () -> save(Kind.JAVA));
    private final Map<Kind, WorkPane> restored = new EnumMap<>(Kind.class);

    // Each is made when it is first needed, so that it costs the first picture nothing.
    private @Nullable HexPane hex;
    private @Nullable BitmapPane bitmap;
    private @Nullable CapturePane capture;

    private Pane active = java;

    private Playground() {}

    public static void start() {
        new Playground().assemble();
    }

    private void assemble() {
        restore();
        Workers.claimHeadStart("");
        Inspector.attach(panel, toast);
        PanelControls.attach(panel, () -> active);
        Gallery.attach(desk.shelf(), this::openDraft, () -> openAndLink(JavaPane.BLANK));
        GifButton.attach(panel, toast);
        FileDrop.attach(this::openFile);
        Dom.onRunKey(Dom.body(), () -> active.run());
        Dom.on(Dom.byId("share"), "click", this::share);
        Window.current().addEventListener("hashchange", event -> {
            if (Location.current().getHash().isEmpty()) {
                restore();
            } else if (followFragment()) {
                panel.focus();
            }
        });
    }

    /** Opens what this tab had open, and over that whatever the address holds. */
    private void restore() {
        restored.clear();
        if (!followFragment()) {
            String tab = BrowserStorage.OF_THIS_TAB.get(OPEN_TAB);
            show(tab == null ? Kind.JAVA.key() : tab);
        }
    }

    private boolean followFragment() {
        String fragment = Location.current().getHash();
        try {
            String name = ShareLink.example(fragment);
            Work work = name == null ? ShareLink.decode(fragment) : example(name);
            return work != null && open(work);
        } catch (IllegalArgumentException e) {
            toast.show(String.valueOf(e.getMessage()));
            return false;
        }
    }

    private static Work example(String name) {
        for (GalleryEntry example : GalleryEntry.all()) {
            if (example.name().equalsIgnoreCase(name)) {
                return Work.java(example.source());
            }
        }
        throw new IllegalArgumentException("There is no example of that name. Examples lists them.");
    }

    private boolean open(Work work) {
        boolean loaded = load(work, null);
        if (loaded) {
            show(work.kind().key());
        }
        return loaded;
    }

    /** What is opened and not yet edited lives in the address, where a reload finds it. */
    private void openAndLink(Work work) {
        if (open(work)) {
            Window.current().getHistory().replaceState(null, "", ShareLink.encode(work));
        }
    }

    private void openDraft(Draft draft) {
        if (load(draft.work(), draft)) {
            chooseTab(draft.work().kind().key());
        }
    }

    private boolean load(Work work, @Nullable Draft draft) {
        try {
            WorkPane pane = pane(work.kind());
            pane.open(work);
            restored.put(work.kind(), pane);
        } catch (IllegalArgumentException e) {
            toast.show(String.valueOf(e.getMessage()));
            return false;
        }
        if (draft == null) {
            desk.startAfresh(work.kind());
        } else {
            desk.carryOn(draft);
        }
        showTitle(work, draft == null ? "" : "Saved");
        return true;
    }

    private void save(Kind kind) {
        Work work = paneFor(kind).work();
        showTitle(work, desk.save(work));
    }

    private static void showTitle(Work work, String saved) {
        if (work.kind() == Kind.JAVA) {
            Dom.setText(Dom.byId("file-name"), work.title() + ".java");
            Dom.setText(Dom.byId("saved"), saved);
        }
    }

    private void chooseTab(String id) {
        Desk.clearFragment();
        show(id);
    }

    private void show(String id) {
        active.leave();
        Kind kind = Kind.withKey(id);
        active = kind == null ? capture() : paneFor(kind);
        tabs.select(kind == null ? CAPTURE : id);
        BrowserStorage.OF_THIS_TAB.put(OPEN_TAB, tabs.selected());
        Dom.setFlag(Dom.byId("share"), "disabled", kind == null);
        Dom.byId("stage").setAttribute("data-source", tabs.selected());
        active.run();
    }

    /** With its work: unless something was opened in it, the latest draft or else what a newcomer sees. */
    private WorkPane paneFor(Kind kind) {
        if (!restored.containsKey(kind)) {
            Draft draft = desk.lastUsed(kind);
            if (draft == null || !load(draft.work(), draft)) {
                load(pane(kind).starter(), null);
            }
        }
        return pane(kind);
    }

    private WorkPane pane(Kind kind) {
        return switch (kind) {
            case JAVA -> java;
            case HEX -> hex();
            case BITMAP -> bitmap();
        };
    }

    private HexPane hex() {
        hex = hex != null ? hex : new HexPane(panel, () -> save(Kind.HEX), this::openAndLink);
        return hex;
    }

    private BitmapPane bitmap() {
        bitmap = bitmap != null ? bitmap : new BitmapPane(panel, toast, () -> save(Kind.BITMAP), this::openAndLink);
        return bitmap;
    }

    private CapturePane capture() {
        capture = capture != null ? capture : new CapturePane(panel);
        return capture;
    }

    private void share() {
        if (active instanceof WorkPane pane) {
            try {
                Window.current().getHistory().replaceState(null, "", fragmentFor(pane.work()));
                Outbox.copy(
                        Location.current().getFullURL(),
                        copied -> toast.show((copied ? "Link copied." : "The link is in the address bar.")
                                + " It carries your work with it; nothing is uploaded."));
            } catch (IllegalArgumentException e) {
                toast.show(String.valueOf(e.getMessage()));
            }
        }
    }

    private static String fragmentFor(Work work) {
        GalleryEntry example = work.kind() == Kind.JAVA ? GalleryEntry.withSource(work.text()) : null;
        return example == null ? ShareLink.encode(work) : "#example=" + example.name();
    }

    private void openFile(File file) {
        String name = file.getName();
        String ending = name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
        if (BitmapPane.takes(file)) {
            openImageOrFont(file);
        } else if (ending.equals("java")) {
            openText(file, Work.java(""));
        } else if (ending.equals("hex")) {
            BitmapPane.isFont(file, font -> {
                if (font) {
                    openImageOrFont(file);
                } else {
                    openText(file, paneFor(Kind.HEX).work());
                }
            });
        } else {
            capture().open(file);
            chooseTab(CAPTURE);
        }
    }

    private void openImageOrFont(File file) {
        bitmap().openFile(file, () -> {
            chooseTab(Kind.BITMAP.key());
            desk.startAfresh(Kind.BITMAP);
        });
    }

    private void openText(File file, Work like) {
        FileDrop.read(
                file,
                Work.MOST_BYTES,
                bytes -> {
                    if (open(new Work(
                            like.kind(),
                            like.module(),
                            TextInput.decode(bytes, warning -> toast.show(file.getName() + ": " + warning + "."))))) {
                        save(like.kind());
                    }
                },
                toast::show);
    }
}

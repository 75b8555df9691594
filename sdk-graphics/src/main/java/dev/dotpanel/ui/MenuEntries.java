package dev.dotpanel.ui;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The items of one menu, and the store that their settings are kept in. */
final class MenuEntries {
    private final @Nullable MenuEntries parent;
    private final List<MenuEntry> all = new ArrayList<>();
    private @Nullable Runnable loadNewSettings;
    private boolean hasNewSettings;

    MenuEntries(@Nullable MenuEntries parent) {
        this.parent = parent;
    }

    MenuEntry add(String label, @Nullable Setting<?> setting, @Nullable Screen screen, @Nullable Runnable action) {
        var entry = new MenuEntry(this, label, setting, screen, action);
        all.add(entry);
        for (MenuEntries menu = this; menu != null && setting != null; menu = menu.parent) {
            menu.hasNewSettings = true;
        }
        return entry;
    }

    MenuEntry find(String label) {
        for (int i = all.size() - 1; i >= 0; i--) {
            if (all.get(i).label.equals(label)) {
                return all.get(i);
            }
        }
        var labels = new ArrayList<String>();
        all.subList(0, Math.min(all.size(), 20)).forEach(entry -> labels.add(entry.label));
        throw new IllegalArgumentException("This menu has no item \"" + label + "\". Its first are " + labels);
    }

    void remove(MenuEntry entry) {
        all.remove(entry);
    }

    void clear() {
        all.clear();
    }

    List<MenuEntry> visible() {
        var visible = new ArrayList<MenuEntry>(all.size());
        for (MenuEntry entry : all) {
            if (entry.isVisible()) {
                visible.add(entry);
            }
        }
        return visible;
    }

    List<String> keepIn(SettingsStore store) {
        List<SettingsKeeper.Kept> settings = settings();
        if (settings.isEmpty()) {
            throw new IllegalStateException("This menu has no settings to keep. Call keepIn after you add them.");
        }
        var keeper = new SettingsKeeper(store);
        hasNewSettings = false;
        loadNewSettings = () -> keeper.load(settings());
        return keeper.load(settings);
    }

    /** Loads settings that were added after {@link #keepIn}. That waits until now, so that their defaults are set. */
    void loadNewSettings() {
        if (hasNewSettings && loadNewSettings != null) {
            hasNewSettings = false;
            loadNewSettings.run();
        }
    }

    private List<SettingsKeeper.Kept> settings() {
        var settings = new ArrayList<SettingsKeeper.Kept>();
        collect("", settings, new IdentityHashMap<>());
        return settings;
    }

    /** A menu that can be reached in two ways is listed once. */
    private void collect(String path, List<SettingsKeeper.Kept> into, Map<MenuEntries, String> seen) {
        if (seen.put(this, path) != null) {
            return;
        }
        for (MenuEntry entry : all) {
            if (entry.setting != null) {
                String name = entry.setting.name();
                into.add(new SettingsKeeper.Kept(name.isEmpty() ? path + entry.label : name, entry.setting));
            } else if (entry.screen instanceof Menu submenu) {
                submenu.entries.collect(path + entry.label + "/", into, seen);
            }
        }
    }
}

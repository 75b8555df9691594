package dev.dotpanel.screen;

import dev.dotpanel.host.Hosts;
import dev.dotpanel.ui.SettingsStore;

/**
 * Where a menu's settings outlive the program.
 *
 * <pre>{@code
 * menu.keepIn(SettingsFile.named("printer.conf"));
 * }</pre>
 */
public final class SettingsFile {
    private SettingsFile() {}

    /**
     * The text file at this path, which is made when a setting first changes. A power cut during a save leaves the old file
     * whole. In the browser and under {@code SketchRun} there is no file, and the settings last until the program ends.
     *
     * @throws IllegalArgumentException if the path is blank
     */
    public static SettingsStore named(String path) {
        if (path.isBlank()) {
            throw new IllegalArgumentException("A settings file needs a name, such as \"settings.conf\"");
        }
        return Hosts.current().settings(path);
    }
}

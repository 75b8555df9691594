package dev.dotpanel.preview;

import java.io.IOException;

/** Something that looks at a live panel from time to time. Its two methods are never called at once. */
interface Viewer {
    long periodMillis();

    void refresh() throws IOException;

    /** Takes a last look and lets go of whatever it holds. While the process ends, it is called again after each frame. */
    void finish() throws IOException;
}

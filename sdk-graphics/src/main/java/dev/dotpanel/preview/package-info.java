/** Shows an emulated panel in a window or a terminal, and saves it as PNG or GIF. */
@NullMarked
package dev.dotpanel.preview;

import org.jspecify.annotations.NullMarked;

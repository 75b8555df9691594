/** Paints the emulated glass as a real module looks. The window, saved pictures and the browser all use it. */
@NullMarked
package dev.dotpanel.render;

import org.jspecify.annotations.NullMarked;

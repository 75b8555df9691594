/** Reads the formats of bitmap fonts. It needs no AWT, so the playground can use it too. */
@NullMarked
package dev.dotpanel.fontfile;

import org.jspecify.annotations.NullMarked;

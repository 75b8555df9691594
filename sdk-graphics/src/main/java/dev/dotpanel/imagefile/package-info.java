/** Reads the image formats that need no AWT, so the playground can use it too. */
@NullMarked
package dev.dotpanel.imagefile;

import org.jspecify.annotations.NullMarked;

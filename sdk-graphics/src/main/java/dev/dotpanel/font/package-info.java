/** Bitmap fonts: the built-in fonts, measuring and wrapping, and building a font of your own. */
@NullMarked
package dev.dotpanel.font;

import org.jspecify.annotations.NullMarked;

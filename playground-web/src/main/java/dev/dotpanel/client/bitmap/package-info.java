/** The glyph and bitmap editor. */
@NullMarked
package dev.dotpanel.client.bitmap;

import org.jspecify.annotations.NullMarked;

/** The glyph and bitmap editor, and the job that converts image and font files for it. */
@NullMarked
package dev.dotpanel.client.bitmap;

import org.jspecify.annotations.NullMarked;

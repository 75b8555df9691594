/** What canvases and character modules both need to know about text: accents, look-alikes, line breaks, 5x8 glyphs. */
@NullMarked
package dev.dotpanel.unicode;

import org.jspecify.annotations.NullMarked;

/** Writes bitmaps and fonts as Java source. */
@NullMarked
package dev.dotpanel.codegen;

import org.jspecify.annotations.NullMarked;

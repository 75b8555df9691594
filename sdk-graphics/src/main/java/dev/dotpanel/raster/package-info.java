/** Turns pixels into dots. It reads no files, so the playground's page can use it too. */
@NullMarked
package dev.dotpanel.raster;

import org.jspecify.annotations.NullMarked;

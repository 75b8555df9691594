/** Reads images and fonts from files, for use at once or as Java source. */
@NullMarked
package dev.dotpanel.asset;

import org.jspecify.annotations.NullMarked;

/** Sketches that run in place, in the docs and in other sites' pages. */
@NullMarked
package dev.dotpanel.client.live;

import org.jspecify.annotations.NullMarked;

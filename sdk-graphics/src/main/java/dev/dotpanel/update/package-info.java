/** Planners: they remember what each controller holds, and compile a frame to the fewest writes that show it. */
@NullMarked
package dev.dotpanel.update;

import org.jspecify.annotations.NullMarked;

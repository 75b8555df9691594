/** Remembers what each chip of a graphic module holds, and compiles a frame to the fewest writes that show it. */
@NullMarked
package dev.dotpanel.plan.graphic;

import org.jspecify.annotations.NullMarked;

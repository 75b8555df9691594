/** Remembers what each chip of a character module holds, and compiles a frame to the fewest writes that show it. */
@NullMarked
package dev.dotpanel.plan.text;

import org.jspecify.annotations.NullMarked;

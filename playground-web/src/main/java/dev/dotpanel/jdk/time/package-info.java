/** Mends of {@code java.time}. */
@NullMarked
package dev.dotpanel.jdk.time;

import org.jspecify.annotations.NullMarked;

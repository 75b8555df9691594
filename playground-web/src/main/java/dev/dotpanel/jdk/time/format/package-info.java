/** Mends of {@code java.time.format}. */
@NullMarked
package dev.dotpanel.jdk.time.format;

import org.jspecify.annotations.NullMarked;

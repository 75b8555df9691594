/** Mends of {@code java.io}. */
@NullMarked
package dev.dotpanel.jdk.io;

import org.jspecify.annotations.NullMarked;

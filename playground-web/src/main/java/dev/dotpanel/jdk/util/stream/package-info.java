/** Mends of {@code java.util.stream}. */
@NullMarked
package dev.dotpanel.jdk.util.stream;

import org.jspecify.annotations.NullMarked;

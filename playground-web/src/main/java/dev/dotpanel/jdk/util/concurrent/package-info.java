/** Mends of {@code java.util.concurrent}. */
@NullMarked
package dev.dotpanel.jdk.util.concurrent;

import org.jspecify.annotations.NullMarked;

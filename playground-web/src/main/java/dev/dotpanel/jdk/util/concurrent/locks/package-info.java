/** Mends of {@code java.util.concurrent.locks}. */
@NullMarked
package dev.dotpanel.jdk.util.concurrent.locks;

import org.jspecify.annotations.NullMarked;

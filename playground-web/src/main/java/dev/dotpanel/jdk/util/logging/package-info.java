/** Mends of {@code java.util.logging}. */
@NullMarked
package dev.dotpanel.jdk.util.logging;

import org.jspecify.annotations.NullMarked;

/** Mends of {@code java.util}. */
@NullMarked
package dev.dotpanel.jdk.util;

import org.jspecify.annotations.NullMarked;

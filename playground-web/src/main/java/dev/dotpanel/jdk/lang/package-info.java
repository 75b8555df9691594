/** Mends of {@code java.lang}. */
@NullMarked
package dev.dotpanel.jdk.lang;

import org.jspecify.annotations.NullMarked;

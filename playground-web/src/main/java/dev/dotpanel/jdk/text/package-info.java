/** Mends of {@code java.text}. */
@NullMarked
package dev.dotpanel.jdk.text;

import org.jspecify.annotations.NullMarked;

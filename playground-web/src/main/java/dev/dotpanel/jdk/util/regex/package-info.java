/** Mends of {@code java.util.regex}. */
@NullMarked
package dev.dotpanel.jdk.util.regex;

import org.jspecify.annotations.NullMarked;

/** The conversions of {@code String.format} and {@code printf}. */
@NullMarked
package dev.dotpanel.jdk.printf;

import org.jspecify.annotations.NullMarked;

/** The Maven project that {@code dotpanel new} writes and the playground offers as a download. */
@NullMarked
package dev.dotpanel.project;

import org.jspecify.annotations.NullMarked;

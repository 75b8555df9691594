/** The surroundings that supply a panel when a program names no wiring. */
@NullMarked
package dev.dotpanel.host;

import org.jspecify.annotations.NullMarked;

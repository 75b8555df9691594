/** Ports that reach a module, and the {@link Wiring} that says how it is connected to them. */
@NullMarked
package dev.dotpanel.bus;

import org.jspecify.annotations.NullMarked;

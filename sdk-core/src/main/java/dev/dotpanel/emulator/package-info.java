/** Modules emulated from their pins and time alone. Start at {@link Emulator}. */
@NullMarked
package dev.dotpanel.emulator;

import org.jspecify.annotations.NullMarked;

/** The chips on backpacks, emulated: bytes in, pins out. Internal. */
@NullMarked
package dev.dotpanel.emulator.twin;

import org.jspecify.annotations.NullMarked;

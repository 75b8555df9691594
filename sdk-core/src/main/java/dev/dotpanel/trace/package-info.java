/** Records a bus as VCD, and replays VCD files, sigrok sessions and hex scripts into an emulator. */
@NullMarked
package dev.dotpanel.trace;

import org.jspecify.annotations.NullMarked;

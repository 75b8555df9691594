/** What a hardware library has to offer, in types that do not name the library. Internal. */
@NullMarked
package dev.dotpanel.hardware.device;

import org.jspecify.annotations.NullMarked;

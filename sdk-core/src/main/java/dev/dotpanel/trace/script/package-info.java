/** The hex script: bytes typed from a datasheet. Internal; docs/replay.md defines the format. */
@NullMarked
package dev.dotpanel.trace.script;

import org.jspecify.annotations.NullMarked;

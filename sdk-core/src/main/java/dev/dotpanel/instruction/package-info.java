/** The two instruction sets, shared by drivers, emulators and planners. */
@NullMarked
package dev.dotpanel.instruction;

import org.jspecify.annotations.NullMarked;

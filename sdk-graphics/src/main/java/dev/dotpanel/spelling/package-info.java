/** Chooses how text is written on a character module, with its ROM and the few slots of its CG RAM. */
@NullMarked
package dev.dotpanel.spelling;

import org.jspecify.annotations.NullMarked;

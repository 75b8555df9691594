/** The two ways dots are written in Java source: as pictures to read, and as compact text. */
@NullMarked
package dev.dotpanel.literal;

import org.jspecify.annotations.NullMarked;

/** Walks a person from a dark panel to a working one. */
@NullMarked
package dev.dotpanel.doctor;

import org.jspecify.annotations.NullMarked;

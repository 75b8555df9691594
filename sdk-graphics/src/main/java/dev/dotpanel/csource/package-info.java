/** Finds the arrays and constants in C source, which is how Arduino projects keep pictures and fonts. */
@NullMarked
package dev.dotpanel.csource;

import org.jspecify.annotations.NullMarked;

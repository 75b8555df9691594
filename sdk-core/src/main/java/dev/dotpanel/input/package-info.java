/** The six keys that every surrounding offers: the playground, a preview, a test and real buttons. */
@NullMarked
package dev.dotpanel.input;

import org.jspecify.annotations.NullMarked;

/** The six keys that work everywhere: in the playground, a preview, a test and real buttons. */
@NullMarked
package dev.dotpanel.input;

import org.jspecify.annotations.NullMarked;

/** Which wires a module needs and what people call them, for traces and connections alike. Internal. */
@NullMarked
package dev.dotpanel.wires;

import org.jspecify.annotations.NullMarked;

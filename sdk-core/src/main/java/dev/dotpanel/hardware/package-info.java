/** Real panels and buttons, reached through diozero or Pi4J. Neither library is needed until it is used. */
@NullMarked
package dev.dotpanel.hardware;

import org.jspecify.annotations.NullMarked;

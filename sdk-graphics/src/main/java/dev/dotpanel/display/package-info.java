/** What an application opens and draws on: {@link GraphicDisplay} and {@link TextDisplay}. */
@NullMarked
package dev.dotpanel.display;

import org.jspecify.annotations.NullMarked;

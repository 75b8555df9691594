/** The Ace editor and the console under it. */
@NullMarked
package dev.dotpanel.client.editor;

import org.jspecify.annotations.NullMarked;

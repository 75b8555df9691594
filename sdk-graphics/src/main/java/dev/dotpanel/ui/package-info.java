/**
 * Widgets, menus and lists for character and graphic modules. A widget fills the canvas or text screen it is given, so a region or a
 * {@link dev.dotpanel.ui.Layout} decides its place and size.
 *
 * <p>Those made by {@code of} are immutable values, to be created in each frame. Those made by {@code new} remember
 * something, and are kept from frame to frame.
 */
@NullMarked
package dev.dotpanel.ui;

import org.jspecify.annotations.NullMarked;

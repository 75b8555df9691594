/** Runs a whole application on a display of either family: a stack of screens, dialogs, a status bar and saved settings. */
@NullMarked
package dev.dotpanel.screen;

import org.jspecify.annotations.NullMarked;

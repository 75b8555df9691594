/** A module on the page, and the sketch or recording that drives it. */
@NullMarked
package dev.dotpanel.client.panel;

import org.jspecify.annotations.NullMarked;

/** The playground page: its panes, its gallery and its controls. */
@NullMarked
package dev.dotpanel.client.playground;

import org.jspecify.annotations.NullMarked;

/** The views of the bus and of the controllers. */
@NullMarked
package dev.dotpanel.client.inspector;

import org.jspecify.annotations.NullMarked;

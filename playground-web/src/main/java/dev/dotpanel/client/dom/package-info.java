/** The browser, as the rest of the client uses it. */
@NullMarked
package dev.dotpanel.client.dom;

import org.jspecify.annotations.NullMarked;

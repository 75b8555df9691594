/** Search in the docs. */
@NullMarked
package dev.dotpanel.client.search;

import org.jspecify.annotations.NullMarked;

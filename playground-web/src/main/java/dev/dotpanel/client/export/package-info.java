/** Ways to take a sketch out of the page: a GIF, a Maven project and an iframe. */
@NullMarked
package dev.dotpanel.client.export;

import org.jspecify.annotations.NullMarked;

/** The HTTP server. */
@NullMarked
package dev.dotpanel.server;

import org.jspecify.annotations.NullMarked;

/** What a connection string says. Internal. */
@NullMarked
package dev.dotpanel.connection;

import org.jspecify.annotations.NullMarked;

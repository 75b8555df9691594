/** What the page knows about each family of modules. The rest of the client asks here, and does not branch. */
@NullMarked
package dev.dotpanel.client.family;

import org.jspecify.annotations.NullMarked;

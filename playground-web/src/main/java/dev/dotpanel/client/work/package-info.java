/** What a visitor writes, and the two forms that it is kept in: links and drafts. */
@NullMarked
package dev.dotpanel.client.work;

import org.jspecify.annotations.NullMarked;

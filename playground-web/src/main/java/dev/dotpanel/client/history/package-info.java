/** What an emulated module did, frame by frame. Nothing here needs a browser. */
@NullMarked
package dev.dotpanel.client.history;

import org.jspecify.annotations.NullMarked;

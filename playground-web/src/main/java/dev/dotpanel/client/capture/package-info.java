/** Replays a dropped capture: a job reads and studies the file, and the page emulates the pin changes that it sends. */
@NullMarked
package dev.dotpanel.client.capture;

import org.jspecify.annotations.NullMarked;

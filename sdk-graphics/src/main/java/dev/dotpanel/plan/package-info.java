/** What both planners make: programs of writes, and one program for several chips that share a bus. */
@NullMarked
package dev.dotpanel.plan;

import org.jspecify.annotations.NullMarked;

/** What this build of Dotpanel is: its version and the SDK's jars. */
@NullMarked
package dev.dotpanel.release;

import org.jspecify.annotations.NullMarked;

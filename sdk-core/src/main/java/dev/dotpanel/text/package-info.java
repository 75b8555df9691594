/** Reads text files as people save them. Internal. */
@NullMarked
package dev.dotpanel.text;

import org.jspecify.annotations.NullMarked;

/** Reads text files, and the numbers in them, as people save them. Internal. */
@NullMarked
package dev.dotpanel.textfile;

import org.jspecify.annotations.NullMarked;

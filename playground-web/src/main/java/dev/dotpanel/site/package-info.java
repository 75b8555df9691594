/** The playground and the docs as a tree of files, to be served or exported. */
@NullMarked
package dev.dotpanel.site;

import org.jspecify.annotations.NullMarked;

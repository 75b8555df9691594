/** Reads the Markdown of the docs, finds its examples, and renders it as HTML. */
@NullMarked
package dev.dotpanel.docs;

import org.jspecify.annotations.NullMarked;

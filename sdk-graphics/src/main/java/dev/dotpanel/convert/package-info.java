/** Turns pixels into dots, and dots into Java source. It reads no files, so the playground's page can use it too. */
@NullMarked
package dev.dotpanel.convert;

import org.jspecify.annotations.NullMarked;

/** The command line. */
@NullMarked
package dev.dotpanel.cli;

import org.jspecify.annotations.NullMarked;

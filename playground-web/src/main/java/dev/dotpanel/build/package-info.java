/** The steps of the build that turn sources into what a browser loads. */
@NullMarked
package dev.dotpanel.build;

import org.jspecify.annotations.NullMarked;

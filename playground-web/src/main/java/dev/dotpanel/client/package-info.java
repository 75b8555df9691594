/** The site's script, compiled by TeaVM. */
@NullMarked
package dev.dotpanel.client;

import org.jspecify.annotations.NullMarked;

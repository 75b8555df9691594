/** Mends of TeaVM's own classes behind streams. */
@NullMarked
package dev.dotpanel.jdk.util.stream.intimpl;

import org.jspecify.annotations.NullMarked;

/** Mends of TeaVM's own classes behind streams. */
@NullMarked
package dev.dotpanel.jdk.util.stream.doubleimpl;

import org.jspecify.annotations.NullMarked;

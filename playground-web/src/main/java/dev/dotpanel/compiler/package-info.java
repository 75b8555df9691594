/** Turns a sketch into JavaScript, with javac and then TeaVM, without running any of it. */
@NullMarked
package dev.dotpanel.compiler;

import org.jspecify.annotations.NullMarked;

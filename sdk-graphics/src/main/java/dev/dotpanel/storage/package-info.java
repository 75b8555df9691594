/** Settings on this machine's disk. A sketch in the browser never reaches this. */
@NullMarked
package dev.dotpanel.storage;

import org.jspecify.annotations.NullMarked;

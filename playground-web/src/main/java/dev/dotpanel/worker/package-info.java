/** What surrounds a sketch in its Web Worker. It is compiled with each sketch, and worker.js is its other half. */
@NullMarked
package dev.dotpanel.worker;

import org.jspecify.annotations.NullMarked;

/**
 * Tests a user interface with no panel and no test framework. {@link dev.dotpanel.testing.SketchRun} runs a program on
 * virtual time, and {@link dev.dotpanel.testing.PanelAssert} says what it should show.
 */
@NullMarked
package dev.dotpanel.testing;

import org.jspecify.annotations.NullMarked;

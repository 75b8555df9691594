/**
 * Everything that needs diozero's classes. Internal. This package may run in a class loader of its own, so it can use
 * only public types from the others.
 */
@NullMarked
package dev.dotpanel.hardware.diozero;

import org.jspecify.annotations.NullMarked;

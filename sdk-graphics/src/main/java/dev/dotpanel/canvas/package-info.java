/** What an application draws on: a canvas of dots for graphic modules, and a screen of cells for character modules. */
@NullMarked
package dev.dotpanel.canvas;

import org.jspecify.annotations.NullMarked;

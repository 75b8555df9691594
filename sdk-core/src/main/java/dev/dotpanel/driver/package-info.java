/** Every instruction of both chips, sent with the datasheets' timing over any wiring. */
@NullMarked
package dev.dotpanel.driver;

import org.jspecify.annotations.NullMarked;

/** Modules as data: geometry, timing, chip selects, character ROMs and looks. Start at {@link Modules}. */
@NullMarked
package dev.dotpanel.catalog;

import org.jspecify.annotations.NullMarked;

/**
 * Works out from a capture's traffic what nobody said: which wire is which, which module it is, and what state that was
 * in. Internal.
 *
 * <p>Readings are compared by their cost: the bits that it takes to write the traffic down, for someone who expects
 * what programs usually send. A reading that costs 10 bits more than another is a thousand times less likely.
 */
@NullMarked
package dev.dotpanel.trace.guess;

import org.jspecify.annotations.NullMarked;

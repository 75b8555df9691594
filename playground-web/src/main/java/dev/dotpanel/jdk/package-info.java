/**
 * Makes a sketch get the JVM's answers in the browser. None of this runs on a JVM.
 *
 * <p>A class {@code jdk.a.b.JdkName} is a mend of {@code java.a.b.Name}. The sketch compiler renames it and puts its
 * members into TeaVM's class, where each takes the place of the member with the same signature. A native method stands
 * for one that TeaVM's class has already, and so does a field with the name of one of TeaVM's. If TeaVM has no such
 * class, or the mend is {@link dev.dotpanel.jdk.Whole}, the mend becomes the class. Other classes here are ordinary.
 */
@NullMarked
package dev.dotpanel.jdk;

import org.jspecify.annotations.NullMarked;

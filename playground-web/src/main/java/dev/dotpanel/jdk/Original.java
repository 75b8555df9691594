package dev.dotpanel.jdk;

import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

/** Marks a native method of a mend as TeaVM's own version of a method that the mend replaces. */
@Target(ElementType.METHOD)
public @interface Original {
    /** The replaced method's name. */
    String value();
}

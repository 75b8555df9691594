package dev.dotpanel.jdk;

import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

/** Marks a mend that keeps nothing of TeaVM's class. */
@Target(ElementType.TYPE)
public @interface Whole {}

package dev.dotpanel.compiler;

import java.util.Map;

/** A sketch's class files by their binary names, and the class that has its main method. */
public record Bytecode(String mainClass, Map<String, byte[]> classes) {}

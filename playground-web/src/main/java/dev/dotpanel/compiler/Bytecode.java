package dev.dotpanel.compiler;

import java.util.Map;

/**
 * A compiled sketch.
 *
 * @param mains for each source file that has a main method, in order, the class that has it
 * @param classes the class files by their binary names
 */
public record Bytecode(Map<String, String> mains, Map<String, byte[]> classes) {
    /** The first class with a main method, or "" if there is none. */
    public String mainClass() {
        return mains.values().stream().findFirst().orElse("");
    }
}

package dev.dotpanel.compiler;

import java.io.IOException;

/** Sources for tests. */
public final class Sketches {
    private static SketchCompiler compiler;

    private Sketches() {}

    /** One for the whole run, since each takes seconds to warm up. */
    public static SketchCompiler compiler() throws IOException {
        if (compiler == null) {
            compiler = new SketchCompiler();
        }
        return compiler;
    }

    /** A file whose main method has these statements, the first of them on line 1. */
    public static String main(String statements) {
        return "import dev.dotpanel.bus.*; import dev.dotpanel.catalog.*; import dev.dotpanel.display.*;"
                + " import dev.dotpanel.input.*;"
                + " public class Sketch { public static void main(String[] args) throws Exception { " + statements
                + "\n} }";
    }

    /** A sketch whose script can be told from any other's by the word. */
    public static String saying(String word) {
        return main("System.out.println(\"" + word + "\");");
    }
}

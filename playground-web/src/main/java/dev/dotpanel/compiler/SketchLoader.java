package dev.dotpanel.compiler;

import java.lang.reflect.Method;

/** Loads a sketch of the user's own into this JVM. The compile service, whose sketches are visitors', never does. */
public final class SketchLoader extends ClassLoader {
    private final Bytecode sketch;

    private SketchLoader(Bytecode sketch, ClassLoader libraries) {
        super(libraries);
        this.sketch = sketch;
    }

    /** The sketch's main method, in a class loader of its own. */
    public static Method mainMethod(Bytecode sketch) throws ReflectiveOperationException {
        return mainMethod(sketch, SketchLoader.class.getClassLoader());
    }

    /** The same, with the libraries of another class loader. */
    public static Method mainMethod(Bytecode sketch, ClassLoader libraries) throws ReflectiveOperationException {
        Method main = new SketchLoader(sketch, libraries)
                .loadClass(sketch.mainClass())
                .getDeclaredMethod("main", String[].class);
        main.setAccessible(true);
        return main;
    }

    /** Looks among the sketch's classes first, so that it may name them as it likes. */
    @Override
    protected synchronized Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        byte[] bytes = sketch.classes().get(name);
        if (bytes == null) {
            return super.loadClass(name, resolve);
        }
        Class<?> loaded = findLoadedClass(name);
        return loaded != null ? loaded : defineClass(name, bytes, 0, bytes.length);
    }
}

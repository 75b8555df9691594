package dev.dotpanel.docs;

import dev.dotpanel.compiler.Sdk;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Optional;

/** Finds the package of a type that the docs call by its simple name. */
final class TypeNames {
    private static final List<String> EVERYDAY_PACKAGES =
            List.of("java.util", "java.util.function", "java.time", "java.time.format", "java.io", "java.nio.file");

    private TypeNames() {}

    static Optional<String> sdkPackage(String simpleName) {
        return find(Sdk.exportedPackages(), simpleName);
    }

    /** The name to import: all of an SDK package, since a reader will go on editing, or one class of the JDK. */
    static Optional<String> importFor(String simpleName) {
        return sdkPackage(simpleName)
                .map(found -> found + ".*")
                .or(() -> find(EVERYDAY_PACKAGES, simpleName).map(found -> found + "." + simpleName));
    }

    private static Optional<String> find(List<String> packages, String simpleName) {
        return packages.stream()
                .filter(name -> isPublic(name + "." + simpleName))
                .findFirst();
    }

    private static boolean isPublic(String className) {
        try {
            return Modifier.isPublic(Class.forName(className, false, TypeNames.class.getClassLoader())
                    .getModifiers());
        } catch (ClassNotFoundException | LinkageError e) {
            return false;
        }
    }
}

package dev.dotpanel.hardware;

import dev.dotpanel.bus.DeviceException;
import dev.dotpanel.hardware.device.Devices;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReference;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Loads diozero from the module path. Java leaves a module there unloaded unless another requires it, and we only
 * require it if it is there. So diozero, its logger and a copy of our package that uses them get a loader of their own.
 */
final class DiozeroLoader extends URLClassLoader {
    private static final List<String> MODULES = List.of("diozero.core", "org.tinylog.api", "org.tinylog.impl");
    private static final String BRIDGE = "dev.dotpanel.hardware.diozero.";
    private static final ClassLoader OURS = DiozeroLoader.class.getClassLoader();

    /** One for the whole process, as there is one diozero. */
    private static @Nullable DiozeroLoader shared;

    private DiozeroLoader(List<URL> jars) {
        super(jars.toArray(new URL[0]), getPlatformClassLoader());
        DiozeroLoader.class.getModule().addExports(Devices.class.getPackageName(), getUnnamedModule());
    }

    static boolean isOnModulePath() {
        return jars().size() > 1;
    }

    static synchronized Devices devices() {
        try {
            shared = shared == null ? new DiozeroLoader(jars()) : shared;
            return shared.loadClass(BRIDGE + "LocalDevices")
                    .asSubclass(Devices.class)
                    .getConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException | LinkageError e) {
            throw new DeviceException("diozero cannot be loaded from the module path (" + e + ")", e);
        }
    }

    /** The jars of diozero and then its logger, as far as they are found. */
    private static List<URL> jars() {
        var folders = new ArrayList<Path>();
        for (String entry : System.getProperty("jdk.module.path", "").split(File.pathSeparator, -1)) {
            if (!entry.isEmpty()) {
                folders.add(Path.of(entry));
            }
        }
        ModuleFinder finder = ModuleFinder.of(folders.toArray(new Path[0]));
        var jars = new ArrayList<URL>();
        try {
            for (String name : MODULES) {
                Optional<URI> location = finder.find(name).flatMap(ModuleReference::location);
                if (location.isEmpty()) {
                    break;
                }
                jars.add(location.get().toURL());
            }
        } catch (IOException e) {
            throw new DeviceException("The module path cannot be read (" + e + ")", e);
        }
        return jars;
    }

    /** Our own classes come first, since the parent would pass those of a loaded module on to that module. */
    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        boolean library = name.startsWith("com.diozero.") || name.startsWith("org.tinylog.");
        if (!library && !name.startsWith(BRIDGE)) {
            return OURS.loadClass(name);
        }
        synchronized (getClassLoadingLock(name)) {
            Class<?> loaded = findLoadedClass(name);
            return loaded != null ? loaded : library ? findClass(name) : copy(name);
        }
    }

    private Class<?> copy(String name) throws ClassNotFoundException {
        try (InputStream in = OURS.getResourceAsStream(name.replace('.', '/') + ".class")) {
            if (in == null) {
                throw new ClassNotFoundException(name);
            }
            byte[] code = in.readAllBytes();
            return defineClass(name, code, 0, code.length);
        } catch (IOException e) {
            throw new ClassNotFoundException(name, e);
        }
    }
}

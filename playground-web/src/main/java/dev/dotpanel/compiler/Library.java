package dev.dotpanel.compiler;

import dev.dotpanel.worker.SketchMain;
import java.io.IOException;
import java.net.URL;
import java.util.Collections;
import java.util.Enumeration;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.teavm.ast.AsyncMethodNode;
import org.teavm.cache.AstCacheEntry;
import org.teavm.cache.CacheStatus;
import org.teavm.cache.MethodNodeCache;
import org.teavm.model.ClassHolder;
import org.teavm.model.ClassHolderSource;
import org.teavm.model.ClassReader;
import org.teavm.model.MethodReference;
import org.teavm.model.PreOptimizingClassHolderSource;
import org.teavm.model.Program;
import org.teavm.model.ProgramCache;
import org.teavm.model.ReferenceCache;
import org.teavm.parsing.ClasspathClassHolderSource;
import org.teavm.parsing.ClasspathResourceProvider;
import org.teavm.parsing.resource.Resource;
import org.teavm.parsing.resource.ResourceProvider;

/**
 * TeaVM's class library and the SDK, and all that is kept of them from one compile to the next. No class of a sketch is
 * ever stored here, so nothing of one can reach another.
 */
final class Library implements CacheStatus {
    private static final String ENTRY = SketchMain.class.getName();

    /** Not the JDK's own classes, which TeaVM would try to translate where it has none to put in their place. */
    private static final List<String> VISIBLE =
            List.of("dev/dotpanel/", "org/teavm/", "org/threeten/", "org/joda/", "com/jcraft/");

    /** Dotpanel's packages that need a desktop, a device or a server. */
    private static final List<String> ABSENT =
            List.of("build", "cli", "client", "compiler", "hardware", "preview", "server", "site");

    final ClassLoader loader = new RememberingLoader();
    final ResourceProvider resources = new Resources(new ClasspathResourceProvider(loader));
    final ProgramCache programs = new Programs();
    final MethodNodeCache trees = new Trees();

    private final ReferenceCache references = new ReferenceCache();
    private final ClassHolderSource mended =
            new Mends(new ClasspathClassHolderSource(resources, references, loader), references);
    private final Map<String, Optional<ClassHolder>> classes = new HashMap<>();

    @Nullable
    ClassReader get(String name) {
        return Javac.isReserved(name)
                ? classes.computeIfAbsent(name, this::load).orElse(null)
                : null;
    }

    private Optional<ClassHolder> load(String name) {
        var type = Optional.ofNullable(PreOptimizingClassHolderSource.optimize(mended, name));
        // TeaVM's own runtime counts on its operators as they are.
        if (!name.startsWith("org.teavm.")) {
            type.ifPresent(Operators::mend);
        }
        return type;
    }

    /** A sketch's classes, and the lambdas that TeaVM names after them, are never in a reserved package. */
    @Override
    public boolean isStaleClass(String name) {
        return !Javac.isReserved(name) || name.equals(ENTRY);
    }

    @Override
    public boolean isStaleMethod(MethodReference method) {
        return isStaleClass(method.getClassName());
    }

    private final class Cache<T> {
        private record Cached<T>(T value, List<String> dependencies) {}

        private final Map<MethodReference, Cached<T>> entries = new HashMap<>();

        @Nullable
        T get(MethodReference method, CacheStatus status) {
            Cached<T> entry = entries.get(method);
            return entry == null || entry.dependencies.stream().anyMatch(status::isStaleClass) ? null : entry.value;
        }

        void put(MethodReference method, T value, Supplier<String[]> dependencies) {
            if (!isStaleMethod(method)) {
                var names = List.of(dependencies.get());
                if (names.stream().noneMatch(Library.this::isStaleClass)) {
                    entries.put(method, new Cached<>(value, names));
                }
            }
        }
    }

    private final class Programs implements ProgramCache {
        private final Cache<Program> cache = new Cache<>();

        @Override
        public @Nullable Program get(MethodReference method, CacheStatus status) {
            return cache.get(method, status);
        }

        @Override
        public void store(MethodReference method, Program program, Supplier<String[]> dependencies) {
            cache.put(method, program, dependencies);
        }
    }

    private final class Trees implements MethodNodeCache {
        private final Cache<AstCacheEntry> cache = new Cache<>();

        @Override
        public @Nullable AstCacheEntry get(MethodReference method, CacheStatus status) {
            return cache.get(method, status);
        }

        @Override
        public void store(MethodReference method, AstCacheEntry tree, Supplier<String[]> dependencies) {
            cache.put(method, tree, dependencies);
        }

        /** Where a method can be suspended depends on the sketch, which may sleep in any callback. */
        @Override
        public @Nullable AsyncMethodNode getAsync(MethodReference method, CacheStatus status) {
            return null;
        }

        @Override
        public void storeAsync(MethodReference method, AsyncMethodNode tree, Supplier<String[]> dependencies) {}
    }

    /** Each compile looks for TeaVM's plug-ins and services again, through every jar. */
    private static final class RememberingLoader extends ClassLoader {
        private final Map<String, List<URL>> found = new HashMap<>();

        RememberingLoader() {
            super(Library.class.getClassLoader());
        }

        @Override
        public Enumeration<URL> getResources(String name) throws IOException {
            List<URL> places = found.get(name);
            if (places == null) {
                places = Collections.list(super.getResources(name));
                found.put(name, places);
            }
            return Collections.enumeration(places);
        }
    }

    private record Resources(ResourceProvider all) implements ResourceProvider {
        @Override
        public Iterator<Resource> getResources(String name) {
            boolean visible = VISIBLE.stream().anyMatch(name::startsWith)
                    && ABSENT.stream().noneMatch(room -> name.startsWith("dev/dotpanel/" + room + "/"));
            return visible ? all.getResources(name) : Collections.emptyIterator();
        }

        @Override
        public void close() {}
    }
}

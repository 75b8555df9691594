package dev.dotpanel.compiler;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.net.URI;
import java.net.URLEncoder;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.util.ElementFilter;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;

/** Compiles source text to class files in memory. It sees the JDK and the SDK, and runs no processor. */
public final class Javac {
    private static final List<String> OPTIONS =
            List.of("-proc:none", "-g:source,lines", "-Xlint:none", "-Xmaxerrs", "50");
    private static final List<String> LANGUAGE_17 = List.of("-source", "17", "-target", "17");

    /**
     * TeaVM knows its hooks (annotations that run code while it compiles, and those that embed JavaScript) by their names
     * alone, so a sketch that could declare a class in these packages could use them or replace a library class.
     */
    private static final List<String> RESERVED = List.of(
            "java.",
            "javax.",
            "jdk.",
            "sun.",
            "com.sun.",
            "dev.dotpanel.",
            "org.teavm.",
            "org.threeten.",
            "org.joda.",
            "com.jcraft.",
            "kotlin.",
            "scala.");

    private final JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    private final StandardJavaFileManager files = compiler.getStandardFileManager(null, Locale.ROOT, UTF_8);
    private final List<String> options;

    /** Compiles against this JDK, the SDK and these further jars or folders. */
    public Javac(List<File> libraries) throws IOException {
        this(libraries, LANGUAGE_17);
    }

    /** Sees only Java 17's classes and methods, so that every server takes the same sketches. */
    static Javac forBrowser() throws IOException {
        return new Javac(List.of(), Runtime.version().feature() == 17 ? LANGUAGE_17 : List.of("--release", "17"));
    }

    private Javac(List<File> libraries, List<String> version) throws IOException {
        options = Stream.concat(version.stream(), OPTIONS.stream()).toList();
        var classPath = new ArrayList<>(Sdk.classPath());
        classPath.addAll(libraries);
        files.setLocation(StandardLocation.CLASS_PATH, classPath);
        files.setLocation(StandardLocation.SOURCE_PATH, List.of());
        files.setLocation(StandardLocation.ANNOTATION_PROCESSOR_PATH, List.of());
    }

    /** Whether a class is in a reserved package, and so cannot be a sketch's. */
    static boolean isReserved(String className) {
        return RESERVED.stream().anyMatch(className::startsWith);
    }

    /** Compiles a source whose lines end in \n. Its main class is "" if it has none. */
    public Bytecode compile(String source) throws CompileException {
        return compile(Map.of("Sketch.java", source));
    }

    /** Compiles sources together. Each is under the file name that errors and stack traces are to give. */
    public Bytecode compile(Map<String, String> files) throws CompileException {
        var diagnostics = new DiagnosticCollector<JavaFileObject>();
        var classes = new TreeMap<String, byte[]>();
        var sources = new ArrayList<Source>();
        files.forEach((name, text) -> sources.add(new Source(text, name)));
        var task = (JavacTask) compiler.getTask(
                Writer.nullWriter(), new ClassFiles(this.files, classes), diagnostics, options, null, sources);
        try {
            var units = new ArrayList<CompilationUnitTree>();
            task.parse().forEach(units::add);
            refuseErrors(sources, diagnostics);
            for (int i = 0; i < units.size(); i++) {
                refuseReservedPackage(sources.get(i), units.get(i), Trees.instance(task));
            }
            task.analyze();
            refuseErrors(sources, diagnostics);
            var mains = new LinkedHashMap<String, String>();
            for (int i = 0; i < units.size(); i++) {
                String main = mainClass(task, units.get(i));
                if (!main.isEmpty()) {
                    mains.put(sources.get(i).fileName, main);
                }
            }
            task.generate();
            refuseErrors(sources, diagnostics);
            return new Bytecode(mains, classes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Throws the errors of the first file that has any. */
    private static void refuseErrors(List<Source> sources, DiagnosticCollector<JavaFileObject> diagnostics)
            throws CompileException {
        for (Source source : sources) {
            var errors = diagnostics.getDiagnostics().stream()
                    .filter(diagnostic -> diagnostic.getKind() == Diagnostic.Kind.ERROR)
                    .filter(error -> !(error.getSource() instanceof Source place) || place.equals(source))
                    .sorted(Comparator.comparingLong(Diagnostic::getPosition))
                    .toList();
            if (!errors.isEmpty()) {
                throw new CompileException(source.fileName, NewerJava.explain(source.text, errors));
            }
        }
    }

    private static void refuseReservedPackage(Source source, CompilationUnitTree unit, Trees trees)
            throws CompileException {
        var name = unit.getPackageName();
        if (name != null && isReserved(name + ".Any")) {
            throw new CompileException(
                    source.fileName,
                    List.of(CompileError.at(
                            source.text,
                            trees.getSourcePositions().getStartPosition(unit, name),
                            "The package " + name + " belongs to a library. Choose another, or leave this line out.")));
        }
    }

    /** The public class if it has a main method, else the first that has, outer classes before nested ones. */
    private static String mainClass(JavacTask task, CompilationUnitTree unit) {
        List<Element> outermost = unit.getTypeDecls().stream()
                .map(declaration -> Trees.instance(task).getElement(new TreePath(new TreePath(unit), declaration)))
                .filter(Objects::nonNull)
                .toList();
        var types = new ArrayDeque<TypeElement>();
        for (TypeElement type : ElementFilter.typesIn(outermost)) {
            if (type.getModifiers().contains(Modifier.PUBLIC)) {
                types.addFirst(type);
            } else {
                types.addLast(type);
            }
        }
        for (TypeElement type = types.poll(); type != null; type = types.poll()) {
            if (ElementFilter.methodsIn(type.getEnclosedElements()).stream().anyMatch(method -> isMain(task, method))) {
                return task.getElements().getBinaryName(type).toString();
            }
            types.addAll(ElementFilter.typesIn(type.getEnclosedElements()));
        }
        return "";
    }

    private static boolean isMain(JavacTask task, ExecutableElement method) {
        var types = task.getTypes();
        var strings = types.getArrayType(
                task.getElements().getTypeElement("java.lang.String").asType());
        return method.getSimpleName().contentEquals("main")
                && method.getModifiers().contains(Modifier.STATIC)
                && method.getReturnType().getKind() == TypeKind.VOID
                && method.getParameters().size() == 1
                && types.isSameType(method.getParameters().get(0).asType(), strings);
    }

    private static final class Source extends SimpleJavaFileObject {
        private final String text;
        private final String fileName;

        Source(String text, String fileName) {
            super(
                    URI.create("memory:///"
                            + URLEncoder.encode(new File(fileName).getName(), UTF_8)
                                    .replace("+", "%20")),
                    Kind.SOURCE);
            this.text = text;
            this.fileName = fileName;
        }

        @Override
        public CharSequence getCharContent(boolean ignoreEncodingErrors) {
            return text;
        }

        /** Whatever the file is called, its public class may have any name. */
        @Override
        public boolean isNameCompatible(String simpleName, Kind kind) {
            return kind == Kind.SOURCE && !simpleName.contains("-");
        }
    }

    private static final class ClassFiles extends ForwardingJavaFileManager<StandardJavaFileManager> {
        private final Map<String, byte[]> classes;

        ClassFiles(StandardJavaFileManager files, Map<String, byte[]> classes) {
            super(files);
            this.classes = classes;
        }

        @Override
        public boolean contains(Location location, FileObject file) throws IOException {
            return file instanceof Source || super.contains(location, file);
        }

        @Override
        public JavaFileObject getJavaFileForOutput(
                Location location, String className, JavaFileObject.Kind kind, FileObject sibling) {
            return new SimpleJavaFileObject(URI.create("memory:///output.class"), kind) {
                @Override
                public OutputStream openOutputStream() {
                    return new ByteArrayOutputStream() {
                        @Override
                        public void close() {
                            classes.put(className, toByteArray());
                        }
                    };
                }
            };
        }
    }
}

package dev.dotpanel.architecture;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.source.util.JavacTask;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** What the SDK exports is kept for ever, so it is listed in api.txt, documented, and free of internal types. */
class PublicApiTest {
    private static final Path ROOT = Path.of(System.getProperty("dotpanel.root"));
    private static final Path LISTING = ROOT.resolve("playground-web/src/test/resources/api.txt");

    private static final List<String> PACKAGES = new ArrayList<>();
    private static final Map<String, Element> API = new TreeMap<>();
    private static Elements elements;
    private static Trees trees;

    @BeforeAll
    static void readTheSources() throws IOException {
        var sources = new ArrayList<Path>();
        for (String module : List.of("sdk-core", "sdk-graphics")) {
            Path folder = ROOT.resolve(module).resolve("src/main/java");
            Pattern.compile("exports ([\\w.]+);")
                    .matcher(Files.readString(folder.resolve("module-info.java")))
                    .results()
                    .forEach(export -> PACKAGES.add(export.group(1)));
            try (Stream<Path> files = Files.walk(folder.resolve("dev"))) {
                files.filter(Files::isRegularFile).forEach(sources::add);
            }
        }
        var javac = ToolProvider.getSystemJavaCompiler();
        var files = javac.getStandardFileManager(null, null, UTF_8);
        var task = (JavacTask) javac.getTask(
                null, files, null, List.of("-proc:none"), null, files.getJavaFileObjectsFromPaths(sources));
        task.analyze();
        elements = task.getElements();
        trees = Trees.instance(task);
        PACKAGES.forEach(
                name -> elements.getPackageElement(name).getEnclosedElements().forEach(PublicApiTest::add));
    }

    private static void add(Element element) {
        if (element.getModifiers().contains(Modifier.PUBLIC)
                || element.getModifiers().contains(Modifier.PROTECTED)) {
            if (element.getKind() != ElementKind.RECORD_COMPONENT) {
                API.put(signature(element).replaceAll("@[\\w.]+ ", ""), element);
                element.getEnclosedElements().forEach(PublicApiTest::add);
            }
        }
    }

    private static String signature(Element element) {
        if (element instanceof TypeElement type) {
            String parents = Stream.concat(Stream.of(type.getSuperclass()), type.getInterfaces().stream())
                    .map(Object::toString)
                    .filter(parent -> !parent.matches("none|java.lang.(Object|Record|Enum.*)"))
                    .map(parent -> ", is " + parent)
                    .collect(Collectors.joining());
            return type + " " + type.getKind() + parents;
        }
        String name = element.getEnclosingElement() + "#" + element.getSimpleName();
        String scope = element.getModifiers().contains(Modifier.STATIC) ? " static " : " ";
        if (element instanceof ExecutableElement method) {
            String parameters = method.getParameters().stream()
                    .map(parameter -> parameter.asType().toString().replace("...", "[]"))
                    .collect(Collectors.joining(", ", "(", method.isVarArgs() ? " varargs)" : ")"));
            String thrown = method.getThrownTypes().isEmpty() ? "" : " throws " + method.getThrownTypes();
            return name + parameters + scope + method.getReturnType() + thrown;
        }
        return name + scope + element.asType();
    }

    private static List<String> listing() {
        return API.keySet().stream()
                .filter(line -> !line.matches(".*#(toString\\(\\)|hashCode\\(\\)|equals\\(java.lang.Object\\)).*"))
                .map(line -> line.replaceAll("\\b(dev.dotpanel|java.lang|java.util)\\.", ""))
                .toList();
    }

    @Test
    void nothingListedIsGoneAndNothingIsAddedByAccident() throws IOException {
        var listed = Files.readAllLines(LISTING);
        assertThat(listing()).as("programs may be using these").containsAll(listed);

        if (Boolean.getBoolean("api.accept")) {
            Files.write(LISTING, listing());
        }
        assertThat(Files.readAllLines(LISTING))
                .as("run with -Dapi.accept if these are to be kept for ever")
                .containsAll(listing());
    }

    @Test
    void everythingHasJavadoc() {
        assertThat(API.keySet())
                .filteredOn(line -> {
                    Element element = API.get(line);
                    boolean written = trees.getTree(element) != null && !isRecordConstructor(element);
                    return written
                            && element.getAnnotation(Override.class) == null
                            && elements.getDocComment(element) == null;
                })
                .isEmpty();
    }

    /** A record's own Javadoc describes its components. */
    private static boolean isRecordConstructor(Element element) {
        return element.getKind() == ElementKind.CONSTRUCTOR
                && element.getEnclosingElement().getKind() == ElementKind.RECORD;
    }

    @Test
    void noSignatureNamesAnInternalType() {
        var packageOfOurs = Pattern.compile("dev\\.dotpanel(\\.[a-z]+)+");

        assertThat(API.keySet())
                .filteredOn(line ->
                        packageOfOurs.matcher(line).results().anyMatch(name -> !PACKAGES.contains(name.group())))
                .isEmpty();
    }
}

package dev.dotpanel.architecture;

import static java.nio.charset.StandardCharsets.UTF_8;
import static javax.lang.model.element.Modifier.ABSTRACT;
import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PROTECTED;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.SEALED;
import static javax.lang.model.element.Modifier.STATIC;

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
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import javax.tools.ToolProvider;

/** What some packages offer, as lines of text. A change that could break a program changes or removes a line. */
final class Api {
    final List<String> packages;
    final Map<String, Element> members = new TreeMap<>();
    final Elements elements;
    final Trees trees;

    Api(List<Path> sources, List<String> packages) throws IOException {
        this.packages = packages;
        var javac = ToolProvider.getSystemJavaCompiler();
        var files = javac.getStandardFileManager(null, null, UTF_8);
        var task = (JavacTask) javac.getTask(
                null, files, null, List.of("-proc:none"), null, files.getJavaFileObjectsFromPaths(sources));
        elements = task.getElements();
        trees = Trees.instance(task);
        task.analyze();
        packages.forEach(
                name -> elements.getPackageElement(name).getEnclosedElements().forEach(this::add));
    }

    /** The packages that the SDK's two modules export. */
    static Api ofSdk(Path root) throws IOException {
        var sources = new ArrayList<Path>();
        var packages = new ArrayList<String>();
        for (String module : List.of("sdk-core", "sdk-graphics")) {
            Path folder = root.resolve(module).resolve("src/main/java");
            Pattern.compile("exports ([\\w.]+);")
                    .matcher(Files.readString(folder.resolve("module-info.java")))
                    .results()
                    .forEach(export -> packages.add(export.group(1)));
            try (Stream<Path> files = Files.walk(folder.resolve("dev"))) {
                files.filter(Files::isRegularFile).forEach(sources::add);
            }
        }
        return new Api(sources, packages);
    }

    List<String> listing() {
        return members.keySet().stream()
                .filter(line -> !line.matches(".*#(toString\\(\\)|hashCode\\(\\)|equals\\(java.lang.Object\\)).*"))
                .map(line -> line.replaceAll("\\b(dev.dotpanel|java.lang|java.util)\\.", ""))
                .toList();
    }

    private void add(Element element) {
        if (isOffered(element) && element.getKind() != ElementKind.RECORD_COMPONENT) {
            Stream<String> lines = element instanceof TypeElement type ? lines(type) : Stream.of(line(element));
            lines.forEach(line -> members.put(line.replaceAll("@[\\w.]+ ", ""), element));
            element.getEnclosedElements().forEach(this::add);
        }
    }

    private static boolean isOffered(Element element) {
        return element.getModifiers().contains(PUBLIC) || element.getModifiers().contains(PROTECTED);
    }

    /** Each parent has a line of its own, so that a type may gain one. */
    private Stream<String> lines(TypeElement type) {
        String line = type + " " + type.getKind();
        if (type.getKind() == ElementKind.CLASS) {
            line += modifiers(type, FINAL, ABSTRACT, SEALED);
        } else if (type.getKind() == ElementKind.INTERFACE) {
            line += modifiers(type, SEALED);
        }
        if (type.getKind() != ElementKind.ENUM && type.getModifiers().contains(SEALED)) {
            line += ", permits "
                    + type.getPermittedSubclasses().stream()
                            .map(Object::toString)
                            .sorted()
                            .toList();
        }
        if (type.getModifiers().contains(ABSTRACT) && canBeImplemented(type)) {
            line += ", needs " + abstractMethods(type);
        }
        return Stream.concat(
                Stream.of(line),
                Stream.concat(Stream.of(type.getSuperclass()), type.getInterfaces().stream())
                        .map(Object::toString)
                        .filter(parent -> !parent.matches("none|java.lang.(Object|Record|Enum.*)"))
                        .map(parent -> type + " is " + parent));
    }

    private static boolean canBeImplemented(TypeElement type) {
        return type.getKind() == ElementKind.INTERFACE
                || ElementFilter.constructorsIn(type.getEnclosedElements()).stream()
                        .anyMatch(Api::isOffered);
    }

    /** What a user's own implementation must have, whichever type declares it. */
    private List<String> abstractMethods(TypeElement type) {
        var methods = ElementFilter.methodsIn(elements.getAllMembers(type));
        return methods.stream()
                .filter(method -> method.getModifiers().contains(ABSTRACT))
                .filter(method -> methods.stream().noneMatch(other -> elements.overrides(other, method, type)))
                .map(method ->
                        method.getSimpleName() + "/" + method.getParameters().size())
                .sorted()
                .toList();
    }

    private static String line(Element member) {
        String name = member.getEnclosingElement() + "#" + member.getSimpleName();
        if (member instanceof ExecutableElement method) {
            String parameters = method.getParameters().stream()
                    .map(parameter -> parameter.asType().toString().replace("...", "[]"))
                    .collect(Collectors.joining(", ", "(", method.isVarArgs() ? " varargs)" : ")"));
            String thrown = method.getThrownTypes().isEmpty() ? "" : " throws " + method.getThrownTypes();
            return name + parameters + modifiers(method, PROTECTED, STATIC, FINAL, ABSTRACT) + " "
                    + method.getReturnType() + thrown;
        }
        return name + modifiers(member, PROTECTED, STATIC, FINAL) + " " + member.asType();
    }

    private static String modifiers(Element element, Modifier... watched) {
        return Stream.of(watched)
                .filter(element.getModifiers()::contains)
                .map(modifier -> " " + modifier)
                .collect(Collectors.joining());
    }
}

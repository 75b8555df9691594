package dev.dotpanel.build;

import com.google.gson.GsonBuilder;
import com.google.gson.annotations.SerializedName;
import com.sun.source.doctree.DocCommentTree;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.tools.DocumentationTool;
import jdk.javadoc.doclet.DocletEnvironment;
import jdk.javadoc.doclet.StandardDoclet;

/** Writes the Javadoc, and beside it completions.json: the same API in the form that the editor's completion reads. */
public final class ApiDoclet extends StandardDoclet {
    private record Type(
            String name,
            @SerializedName("package") String packageName,
            String kind,
            String doc,
            List<String> supers,
            List<Member> members) {}

    private record Member(
            String name,
            String kind,
            @SerializedName("static") boolean isStatic,
            String type,
            List<String> params,
            String doc) {}

    /** Javadoc makes the one instance. */
    public ApiDoclet() {}

    @Override
    public boolean run(DocletEnvironment api) {
        if (!super.run(api)) {
            return false;
        }
        List<Type> types = ElementFilter.typesIn(api.getIncludedElements()).stream()
                .map(type -> describe(api, type))
                .sorted(Comparator.comparing(Type::name))
                .toList();
        try (Writer out = api.getJavaFileManager()
                .getFileForOutput(DocumentationTool.Location.DOCUMENTATION_OUTPUT, "", "completions.json", null)
                .openWriter()) {
            new GsonBuilder().disableHtmlEscaping().create().toJson(types, out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return true;
    }

    private static Type describe(DocletEnvironment api, TypeElement type) {
        return new Type(
                withoutPackages(type.getQualifiedName().toString()),
                api.getElementUtils().getPackageOf(type).toString(),
                type.getKind().name().toLowerCase(Locale.ROOT),
                summary(api, type),
                api.getTypeUtils().directSupertypes(type.asType()).stream()
                        .map(parent -> name(api.getTypeUtils().erasure(parent)))
                        .filter(name -> !name.equals("Object"))
                        .toList(),
                type.getEnclosedElements().stream()
                        .filter(member -> member.getModifiers().contains(Modifier.PUBLIC))
                        .filter(member -> member.getKind().isField() || member instanceof ExecutableElement)
                        .map(member -> member(api, type, member))
                        .toList());
    }

    private static Member member(DocletEnvironment api, TypeElement owner, Element member) {
        boolean isStatic = member.getModifiers().contains(Modifier.STATIC);
        String name = member.getSimpleName().toString();
        String doc = summary(api, member);
        if (!(member instanceof ExecutableElement method)) {
            return new Member(name, "field", isStatic, name(member.asType()), List.of(), doc);
        }
        var params = new ArrayList<String>();
        for (Element parameter : method.getParameters()) {
            boolean spread = method.isVarArgs()
                    && params.size() == method.getParameters().size() - 1;
            String type = name(parameter.asType());
            params.add((spread ? type.replaceFirst("\\[]$", "...") : type) + " " + parameter.getSimpleName());
        }
        return member.getKind() == ElementKind.CONSTRUCTOR
                ? new Member(owner.getSimpleName().toString(), "constructor", false, name(owner.asType()), params, doc)
                : new Member(name, "method", isStatic, name(method.getReturnType()), params, doc);
    }

    private static String name(TypeMirror type) {
        return withoutPackages(type.toString().replaceAll("@[\\w.]+ ", ""));
    }

    private static String withoutPackages(String names) {
        return names.replaceAll("\\b([a-z]\\w*\\.)+(?=[A-Z])", "");
    }

    private static String summary(DocletEnvironment api, Element element) {
        DocCommentTree comment = api.getDocTrees().getDocCommentTree(element);
        if (comment == null) {
            return "";
        }
        String text = comment.getFirstSentence().stream().map(Object::toString).collect(Collectors.joining());
        // The tree prints what is not ASCII as a Java escape. A link becomes its label, or else what it names.
        return Pattern.compile("\\\\u(\\p{XDigit}{4})")
                .matcher(text)
                .replaceAll(escape -> Character.toString(Integer.parseInt(escape.group(1), 16)))
                .replaceAll("\\{@link\\w*\\s+[^\\s(}]+(?:\\([^)]*\\))?\\s+([^}]+)}", "$1")
                .replaceAll("\\{@link\\w*\\s+(\\w+)#([^}]*)}", "$1.$2")
                .replaceAll("\\{@\\w+\\s+#?([^}]*)}", "$1")
                .replaceAll("\\s+", " ")
                .strip();
    }
}

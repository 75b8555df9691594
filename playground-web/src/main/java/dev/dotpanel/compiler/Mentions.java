package dev.dotpanel.compiler;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.teavm.model.ClassHolder;
import org.teavm.model.FieldReference;
import org.teavm.model.instructions.GetFieldInstruction;
import org.teavm.model.instructions.StringConstantInstruction;

/** What a sketch's code names. It decides which of the heavier things go into the sketch's script. */
final class Mentions {
    private final List<String> classFiles;
    private final List<String> strings = new ArrayList<>();
    private final Set<FieldReference> fields = new LinkedHashSet<>();

    Mentions(Bytecode sketch, Collection<ClassHolder> classes) {
        classFiles = sketch.classes().values().stream()
                .map(bytes -> new String(bytes, ISO_8859_1))
                .toList();
        classes.stream()
                .flatMap(type -> Code.programs(type).stream())
                .flatMap(program -> Code.instructions(program).stream())
                .forEach(instruction -> {
                    if (instruction instanceof StringConstantInstruction string) {
                        strings.add(string.getConstant());
                    } else if (instruction instanceof GetFieldInstruction read) {
                        fields.add(read.getField());
                    }
                });
    }

    /** Whether it names this class, or one whose name starts so. */
    boolean type(String prefix) {
        String internal = prefix.replace('.', '/');
        return classFiles.stream().anyMatch(file -> file.contains(internal));
    }

    /** Whether a string matches somewhere, even one that is part of a concatenation. */
    boolean text(Pattern pattern) {
        return classFiles.stream().anyMatch(file -> pattern.matcher(file).find());
    }

    /** Its string literals, in the order of the code. */
    List<String> strings() {
        return strings;
    }

    /** The names of the fields of this class that it reads. */
    Stream<String> fieldsOf(Class<?> owner) {
        return fields.stream()
                .filter(field -> field.getClassName().equals(owner.getName()))
                .map(FieldReference::getFieldName);
    }
}

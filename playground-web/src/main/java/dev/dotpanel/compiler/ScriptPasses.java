package dev.dotpanel.compiler;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.teavm.interop.PlatformMarker;
import org.teavm.model.AnnotationReader;
import org.teavm.model.ClassHolderTransformer;
import org.teavm.model.ClassReader;
import org.teavm.model.Instruction;
import org.teavm.model.MethodHolder;
import org.teavm.model.MethodReader;
import org.teavm.model.MethodReference;
import org.teavm.model.Program;
import org.teavm.model.ValueType;
import org.teavm.model.instructions.CastInstruction;
import org.teavm.model.instructions.GetFieldInstruction;
import org.teavm.model.instructions.InvokeInstruction;
import org.teavm.model.instructions.IsInstanceInstruction;
import org.teavm.model.instructions.PutFieldInstruction;

/**
 * Spares most methods from three of TeaVM's passes: those for calls of JavaScript, for code that depends on the
 * platform, and for metaprogramming. They study every method of every class in each compile, which is a third of its
 * time, though only a method that names something of TeaVM's can need them.
 */
final class ScriptPasses {
    private static final Set<String> SLOW =
            Set.of("JSObjectClassTransformer", "PlatformMarkerSupport", "MetaprogrammingClassTransformer");

    private final Library library;
    private final Map<MethodReference, Boolean> plain = new HashMap<>();

    ScriptPasses(Library library) {
        this.library = library;
    }

    /** A pass that does what this one does. */
    ClassHolderTransformer quicken(ClassHolderTransformer pass) {
        if (!SLOW.contains(pass.getClass().getSimpleName())) {
            return pass;
        }
        return (type, context) -> {
            var hidden = new IdentityHashMap<MethodHolder, Program>();
            for (MethodHolder method : type.getMethods()) {
                if (method.hasProgram() && isPlain(method)) {
                    hidden.put(method, method.getProgram());
                    method.setProgram(null);
                }
            }
            pass.transformClass(type, context);
            hidden.forEach(MethodHolder::setProgram);
        };
    }

    private boolean isPlain(MethodHolder method) {
        return library.isStaleMethod(method.getReference())
                ? namesNothingOfTeaVm(method)
                : plain.computeIfAbsent(method.getReference(), unused -> namesNothingOfTeaVm(method));
    }

    private boolean namesNothingOfTeaVm(MethodHolder method) {
        return !isTeaVms(method.getReference())
                && Code.instructions(method.getProgram()).stream().noneMatch(this::namesTeaVm);
    }

    private boolean namesTeaVm(Instruction instruction) {
        if (instruction instanceof InvokeInstruction call) {
            return isTeaVms(call.getMethod());
        } else if (instruction instanceof GetFieldInstruction read) {
            return isTeaVms(read.getField().getClassName()) || isTeaVms(read.getFieldType());
        } else if (instruction instanceof PutFieldInstruction write) {
            return isTeaVms(write.getFieldType());
        }
        return instruction instanceof CastInstruction cast && isTeaVms(cast.getTargetType())
                || instruction instanceof IsInstanceInstruction test && isTeaVms(test.getType());
    }

    /** By its class, by a type in its signature, or by an annotation such as JSBody. */
    private boolean isTeaVms(MethodReference reference) {
        if (isTeaVms(reference.getClassName())
                || Stream.of(reference.getSignature()).anyMatch(ScriptPasses::isTeaVms)) {
            return true;
        }
        ClassReader owner = library.get(reference.getClassName());
        MethodReader method = owner == null ? null : owner.getMethod(reference.getDescriptor());
        return method != null
                && StreamSupport.stream(method.getAnnotations().all().spliterator(), false)
                        .map(AnnotationReader::getType)
                        .anyMatch(type -> type.equals(PlatformMarker.class.getName())
                                || isTeaVms(type) && !type.startsWith("org.teavm.interop."));
    }

    private static boolean isTeaVms(ValueType type) {
        return type instanceof ValueType.Array array
                ? isTeaVms(array.getItemType())
                : type instanceof ValueType.Object object && isTeaVms(object.getClassName());
    }

    private static boolean isTeaVms(String className) {
        return className.startsWith("org.teavm.");
    }
}

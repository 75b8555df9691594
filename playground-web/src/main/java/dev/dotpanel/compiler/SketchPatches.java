package dev.dotpanel.compiler;

import dev.dotpanel.bus.Wiring;
import dev.dotpanel.host.Host;
import dev.dotpanel.host.Hosts;
import dev.dotpanel.input.Keys;
import dev.dotpanel.jdk.printf.TimeConversion;
import dev.dotpanel.worker.SketchMain;
import dev.dotpanel.worker.SketchRuntime;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.teavm.model.AccessLevel;
import org.teavm.model.ClassHolder;
import org.teavm.model.ClassHolderTransformer;
import org.teavm.model.ClassHolderTransformerContext;
import org.teavm.model.ElementModifier;
import org.teavm.model.MethodDescriptor;
import org.teavm.model.MethodHolder;
import org.teavm.model.MethodReference;
import org.teavm.model.ValueType;
import org.teavm.model.emit.ProgramEmitter;
import org.teavm.model.emit.ValueEmitter;
import org.teavm.vm.TeaVM;

/** Joins a sketch to the worker package: its main to {@link SketchMain}, and the SDK to {@link SketchRuntime}. */
final class SketchPatches implements ClassHolderTransformer {
    private static final Pattern TIME_CONVERSION = Pattern.compile("%[-<$\\d]*[tT]");

    private final String mainClass;
    private final Mentions mentions;

    SketchPatches(String mainClass, Mentions mentions) {
        this.mainClass = mainClass;
        this.mentions = mentions;
    }

    @Override
    public void transformClass(ClassHolder type, ClassHolderTransformerContext context) {
        if (type.getName().equals(SketchMain.class.getName())) {
            MethodHolder method = type.getMethod(new MethodDescriptor("sketch", String[].class, void.class));
            method.getModifiers().remove(ElementModifier.NATIVE);
            start(ProgramEmitter.create(method, context.getHierarchy()));
        } else if (type.getName().equals(Hosts.class.getName())) {
            ProgramEmitter.create(type.getMethod(new MethodDescriptor("current", Host.class)), context.getHierarchy())
                    .invoke(runtime("host", Host.class))
                    .returnValue();
        } else if (type.getName().equals(Keys.class.getName())) {
            for (MethodHolder method : List.copyOf(type.getMethods())) {
                if (isQuestion(method)) {
                    takeKeysBefore(method, type, context);
                }
            }
        }
    }

    private void start(ProgramEmitter body) {
        // A display is write-only unless it is given a wiring, and a port too can only be had from a wiring.
        if (mentions.type(Wiring.class.getName())) {
            body.invoke(runtime("answerReads", void.class));
        }
        if (mentions.text(TIME_CONVERSION)) {
            body.invoke(new MethodReference(TimeConversion.class, "install", void.class));
        }
        body.invoke(new MethodReference(mainClass, TeaVM.MAIN_METHOD_DESC), body.var(1, String[].class));
        body.exit();
    }

    /** Whatever a sketch or the SDK can learn about the keys, it learns from a method that returns something. */
    private static boolean isQuestion(MethodHolder method) {
        return method.getLevel() == AccessLevel.PUBLIC
                && !method.hasModifier(ElementModifier.STATIC)
                && method.getResultType() != ValueType.VOID;
    }

    /** The body moves to a method of its own, so that its lock is not held while the page reports keys. */
    private static void takeKeysBefore(MethodHolder question, ClassHolder keys, ClassHolderTransformerContext context) {
        var answer = new MethodHolder(question.getName() + "$answer", question.getSignature());
        answer.setLevel(AccessLevel.PRIVATE);
        answer.setProgram(question.getProgram());
        answer.getModifiers().addAll(question.getModifiers());
        keys.addMethod(answer);
        question.getModifiers().remove(ElementModifier.SYNCHRONIZED);
        var body = ProgramEmitter.create(question, context.getHierarchy());
        body.invoke(runtime("takeKeys", void.class));
        ValueEmitter[] arguments = IntStream.range(0, question.parameterCount())
                .mapToObj(i -> body.var(i + 1, question.parameterType(i)))
                .toArray(ValueEmitter[]::new);
        body.var(0, keys).invokeSpecial(answer.getReference(), arguments).returnValue();
    }

    private static MethodReference runtime(String name, Class<?> result) {
        return new MethodReference(SketchRuntime.class, name, result);
    }
}

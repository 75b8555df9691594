package dev.dotpanel.compiler;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.dotpanel.host.Host;
import dev.dotpanel.host.Hosts;
import dev.dotpanel.input.Keys;
import dev.dotpanel.worker.SketchMain;
import dev.dotpanel.worker.SketchRuntime;
import java.util.List;
import java.util.Random;
import java.util.TimeZone;
import org.teavm.model.AccessLevel;
import org.teavm.model.BasicBlock;
import org.teavm.model.ClassHolder;
import org.teavm.model.ClassHolderTransformer;
import org.teavm.model.ClassHolderTransformerContext;
import org.teavm.model.ElementModifier;
import org.teavm.model.Instruction;
import org.teavm.model.MethodDescriptor;
import org.teavm.model.MethodHolder;
import org.teavm.model.MethodReference;
import org.teavm.model.Variable;
import org.teavm.model.emit.ProgramEmitter;
import org.teavm.model.instructions.BinaryInstruction;
import org.teavm.model.instructions.BinaryOperation;
import org.teavm.model.instructions.ConstructArrayInstruction;
import org.teavm.model.instructions.InvocationType;
import org.teavm.model.instructions.InvokeInstruction;
import org.teavm.model.instructions.NumericOperandType;
import org.teavm.vm.TeaVM;

/** Joins a sketch to the worker package: its main to {@link SketchMain}, and the rest to {@link SketchRuntime}. */
final class SketchPatches implements ClassHolderTransformer {
    private static final MethodReference EXIT = new MethodReference(System.class, "exit", int.class, void.class);
    private static final MethodReference FORMATTED =
            new MethodReference(String.class, "formatted", Object[].class, String.class);
    private static final List<String> FORMATTERS = List.of("format", "printf");

    /** As a class file holds them: a length, then the name. */
    private static final List<String> READS = List.of("\0\11withReads", "\0\13withPolling", "\0\4read");

    private static final List<String> KEY_QUERIES = List.of("pressed", "isDown");

    private final Bytecode sketch;

    SketchPatches(Bytecode sketch) {
        this.sketch = sketch;
    }

    @Override
    public void transformClass(ClassHolder type, ClassHolderTransformerContext context) {
        if (sketch.classes().containsKey(type.getName())) {
            for (MethodHolder method : type.getMethods()) {
                if (method.hasProgram()) {
                    method.getProgram().getBasicBlocks().forEach(SketchPatches::patch);
                }
            }
        } else if (type.getName().equals(SketchMain.class.getName())) {
            MethodHolder method = type.getMethod(new MethodDescriptor("sketch", String[].class, void.class));
            method.getModifiers().remove(ElementModifier.NATIVE);
            var body = ProgramEmitter.create(method, context.getHierarchy());
            if (mayRead()) {
                body.invoke(runtime("answerReads", void.class));
            }
            body.invoke(new MethodReference(sketch.mainClass(), TeaVM.MAIN_METHOD_DESC), body.var(1, String[].class));
            body.exit();
        } else if (type.getName().equals(Hosts.class.getName())) {
            replace(type, "current", runtime("host", Host.class), context);
        } else if (type.getName().equals(TimeZone.class.getName())) {
            replace(type, "detectTimezone", runtime("timeZone", TimeZone.class), context);
        } else if (type.getName().equals(Random.class.getName())) {
            var method = new MethodHolder(new MethodDescriptor("nextInt", int.class, int.class));
            type.addMethod(method);
            method.setLevel(AccessLevel.PUBLIC);
            var body = ProgramEmitter.create(method, context.getHierarchy());
            body.invoke(
                            runtime("nextInt", Random.class, int.class, int.class),
                            body.var(0, Random.class),
                            body.var(1, int.class))
                    .returnValue();
        }
    }

    /** Nothing reads unless the sketch allows it on a wiring or asks a port itself, and either names a method. */
    private boolean mayRead() {
        return sketch.classes().values().stream()
                .map(bytes -> new String(bytes, ISO_8859_1))
                .anyMatch(text ->
                        text.contains("dev/dotpanel/bus/") && READS.stream().anyMatch(text::contains));
    }

    private static void replace(
            ClassHolder type, String name, MethodReference with, ClassHolderTransformerContext context) {
        MethodHolder method = type.getMethod(new MethodDescriptor(name, with.getReturnType()));
        ProgramEmitter.create(method, context.getHierarchy()).invoke(with).returnValue();
    }

    private static void patch(BasicBlock block) {
        for (Instruction instruction : block) {
            if (instruction instanceof BinaryInstruction binary && isDivision(binary)) {
                Class<?> type = binary.getOperandType() == NumericOperandType.INT ? int.class : long.class;
                binary.setSecondOperand(through("divisor", type, binary.getSecondOperand(), binary));
            } else if (instruction instanceof ConstructArrayInstruction array) {
                array.setSize(through("length", int.class, array.getSize(), array));
            } else if (instruction instanceof InvokeInstruction call) {
                patch(call);
            }
        }
    }

    private static void patch(InvokeInstruction call) {
        MethodReference method = call.getMethod();
        if (method.equals(EXIT)) {
            call.setMethod(runtime("exit", int.class, void.class));
        } else if (method.getClassName().equals(Keys.class.getName()) && KEY_QUERIES.contains(method.getName())) {
            callBefore(call, runtime("takeKeys", void.class));
        } else if (method.equals(FORMATTED)) {
            call.setInstance(through("format", String.class, call.getInstance(), call));
        } else if (method.getClassName().startsWith("java.")
                && FORMATTERS.contains(method.getName())
                && method.parameterCount() >= 2
                && method.parameterType(method.parameterCount() - 2).isObject(String.class)) {
            Variable[] arguments = call.getArguments().toArray(Variable[]::new);
            int format = arguments.length - 2;
            arguments[format] = through("format", String.class, arguments[format], call);
            call.setArguments(arguments);
        }
    }

    /** Passes a value through a method of the runtime on its way to the instruction that uses it. */
    private static Variable through(String method, Class<?> type, Variable value, Instruction user) {
        Variable result = user.getProgram().createVariable();
        callBefore(user, runtime(method, type, type), value).setReceiver(result);
        return result;
    }

    private static boolean isDivision(BinaryInstruction binary) {
        return (binary.getOperation() == BinaryOperation.DIVIDE || binary.getOperation() == BinaryOperation.MODULO)
                && (binary.getOperandType() == NumericOperandType.INT
                        || binary.getOperandType() == NumericOperandType.LONG);
    }

    private static MethodReference runtime(String name, Class<?>... parametersAndResult) {
        return new MethodReference(SketchRuntime.class, name, parametersAndResult);
    }

    private static InvokeInstruction callBefore(Instruction next, MethodReference method, Variable... arguments) {
        var call = new InvokeInstruction();
        call.setType(InvocationType.SPECIAL);
        call.setMethod(method);
        call.setArguments(arguments);
        call.setLocation(next.getLocation());
        next.insertPrevious(call);
        return call;
    }
}

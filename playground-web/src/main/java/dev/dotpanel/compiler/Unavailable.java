package dev.dotpanel.compiler;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.teavm.callgraph.CallGraph;
import org.teavm.callgraph.CallGraphNode;
import org.teavm.diagnostics.DefaultProblemTextConsumer;
import org.teavm.diagnostics.Problem;
import org.teavm.model.BasicBlock;
import org.teavm.model.CallLocation;
import org.teavm.model.ClassHolder;
import org.teavm.model.FieldReference;
import org.teavm.model.Instruction;
import org.teavm.model.MethodHolder;
import org.teavm.model.MethodReference;
import org.teavm.model.TextLocation;
import org.teavm.model.ValueType;
import org.teavm.model.instructions.InvokeInstruction;

/** Puts what TeaVM lacks in plain words, at the lines of the sketch that lead to it. */
final class Unavailable {
    private static final int MOST_ERRORS = 50;
    private static final String ADVICE = " The sketch can still run on a JVM, with dotpanel run.";

    private final CallGraph calls;
    private final Map<String, ClassHolder> sketch;
    private final Map<Integer, String> messages = new TreeMap<>();

    private Unavailable(CallGraph calls, Map<String, ClassHolder> sketch) {
        this.sketch = sketch;
        this.calls = calls;
    }

    static List<CompileError> explain(
            List<Problem> problems, CallGraph calls, Map<String, ClassHolder> sketch, String source) {
        var found = new Unavailable(calls, sketch);
        problems.stream().limit(10 * MOST_ERRORS).forEach(found::add);
        if (found.messages.size() > 1) {
            found.messages.remove(0);
        }
        return found.messages.entrySet().stream()
                .limit(MOST_ERRORS)
                .map(entry -> CompileError.onLine(source, entry.getKey(), entry.getValue()))
                .toList();
    }

    private void add(Problem problem) {
        String missing = missing(problem);
        String message = missing == null ? text(problem) : missing + " is not available in the browser." + ADVICE;
        CallLocation place = problem.getLocation();
        if (place == null || place.getMethod() == null) {
            messages.putIfAbsent(0, message);
        } else if (isSketch(place.getMethod()) && place.getSourceLocation() != null) {
            messages.putIfAbsent(line(place.getSourceLocation()), message);
        } else if (!addAtCaller(place.getMethod(), missing)) {
            messages.putIfAbsent(0, message);
        }
    }

    /** The library needs it: blames the sketch's call that is fewest calls away. */
    private boolean addAtCaller(MethodReference needy, @Nullable String missing) {
        var seen = new HashSet<>(List.of(needy));
        var queue = new ArrayDeque<>(seen);
        for (MethodReference called = queue.poll(); called != null; called = queue.poll()) {
            for (MethodReference caller : callers(called)) {
                if (isSketch(caller)) {
                    String cause = missing == null ? "" : ", because it needs " + missing;
                    messages.putIfAbsent(
                            lineOfCall(caller, called),
                            name(called) + " is not available in the browser" + cause + "." + ADVICE);
                    return true;
                } else if (seen.add(caller)) {
                    queue.add(caller);
                }
            }
        }
        return false;
    }

    private List<MethodReference> callers(MethodReference method) {
        CallGraphNode node = calls.getNode(method);
        return node == null
                ? List.of()
                : node.getCallerCallSites().stream()
                        .flatMap(site -> site.getCallers().stream())
                        .map(CallGraphNode::getMethod)
                        .toList();
    }

    /** The fast analysis keeps no lines in its call graph. */
    private int lineOfCall(MethodReference caller, MethodReference called) {
        ClassHolder type = sketch.get(caller.getClassName());
        MethodHolder method = type == null ? null : type.getMethod(caller.getDescriptor());
        if (method != null && method.hasProgram()) {
            for (BasicBlock block : method.getProgram().getBasicBlocks()) {
                for (Instruction instruction : block) {
                    if (instruction instanceof InvokeInstruction call
                            && call.getMethod().getDescriptor().equals(called.getDescriptor())) {
                        return line(call.getLocation());
                    }
                }
            }
        }
        return 0;
    }

    private static boolean isSketch(@Nullable MethodReference method) {
        return method != null && !Javac.isReserved(method.getClassName());
    }

    private static int line(@Nullable TextLocation location) {
        return location == null ? 0 : Math.max(location.getLine(), 0);
    }

    private static @Nullable String missing(Problem problem) {
        if (!problem.getText().contains("not found") || problem.getParams().length == 0) {
            return null;
        }
        Object what = problem.getParams()[0];
        if (what instanceof MethodReference method) {
            return name(method);
        }
        return what instanceof FieldReference field
                ? field.getClassName() + "." + field.getFieldName()
                : what.toString();
    }

    private static String name(MethodReference method) {
        var parameters = new ArrayList<String>();
        for (ValueType type : method.getParameterTypes()) {
            parameters.add(name(type));
        }
        String name = method.getName().equals("<init>")
                ? "new " + method.getClassName()
                : method.getClassName() + "." + method.getName();
        return name + "(" + String.join(", ", parameters) + ")";
    }

    private static String name(ValueType type) {
        if (type instanceof ValueType.Array array) {
            return name(array.getItemType()) + "[]";
        } else if (type instanceof ValueType.Primitive primitive) {
            return switch (primitive.getKind()) {
                case INTEGER -> "int";
                case CHARACTER -> "char";
                default -> primitive.getKind().name().toLowerCase(Locale.ROOT);
            };
        }
        return ((ValueType.Object) type).getClassName().replaceAll(".*[.$]", "");
    }

    private static String text(Problem problem) {
        var text = new DefaultProblemTextConsumer();
        problem.render(text);
        return "This cannot run in the browser: " + text.getText();
    }
}

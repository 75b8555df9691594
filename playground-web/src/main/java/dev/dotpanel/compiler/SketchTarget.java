package dev.dotpanel.compiler;

import dev.dotpanel.jdk.Arithmetic;
import org.teavm.backend.javascript.JavaScriptTarget;
import org.teavm.backend.javascript.TeaVMJavaScriptHost;
import org.teavm.dependency.DependencyAnalyzer;
import org.teavm.model.Instruction;
import org.teavm.model.MethodReader;
import org.teavm.model.MethodReference;
import org.teavm.model.Program;
import org.teavm.model.instructions.ArrayLengthInstruction;
import org.teavm.model.instructions.BoundCheckInstruction;
import org.teavm.model.instructions.InvokeInstruction;

/**
 * JavaScript that reads an array's length where it checks an index. TeaVM reads it in one function for all arrays. Once
 * that has seen several kinds of array, Chromium takes a slow path in it, and a loop over an array takes five times as long.
 *
 * <p>The interface is repeated here because TeaVM's plug-ins see only those that a target's own class names.
 */
final class SketchTarget extends JavaScriptTarget implements TeaVMJavaScriptHost {
    private static final MethodReference INDEX =
            new MethodReference(Arithmetic.class, "index", int.class, int.class, int.class);

    /** TeaVM adds its checks after it has worked out which methods are used. */
    @Override
    public void contributeDependencies(DependencyAnalyzer analyzer) {
        super.contributeDependencies(analyzer);
        analyzer.linkMethod(INDEX).use();
    }

    @Override
    public void afterOptimizations(Program program, MethodReader method) {
        super.afterOptimizations(program, method);
        for (Instruction instruction : Code.instructions(program)) {
            if (instruction instanceof BoundCheckInstruction check && check.getArray() != null) {
                var length = new ArrayLengthInstruction();
                length.setArray(check.getArray());
                length.setReceiver(program.createVariable());
                length.setLocation(check.getLocation());
                check.insertPrevious(length);
                InvokeInstruction call = Code.call(INDEX, check, check.getIndex(), length.getReceiver());
                call.setReceiver(check.getReceiver());
                check.replace(call);
            }
        }
    }
}

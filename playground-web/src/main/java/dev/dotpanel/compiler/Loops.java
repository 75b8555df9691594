package dev.dotpanel.compiler;

import dev.dotpanel.jdk.Spinning;
import java.util.stream.IntStream;
import org.teavm.common.GraphUtils;
import org.teavm.model.BasicBlock;
import org.teavm.model.Instruction;
import org.teavm.model.MethodReference;
import org.teavm.model.Program;
import org.teavm.model.instructions.IntegerConstantInstruction;
import org.teavm.model.util.ProgramUtils;

/** Has each round of a loop report to {@link Spinning}. */
final class Loops {
    private static final MethodReference ROUND = new MethodReference(Spinning.class, "round", int.class, void.class);

    private Loops() {}

    static void watch(Program program) {
        var graph = ProgramUtils.buildControlFlowGraph(program);
        var dominators = GraphUtils.buildDominatorTree(graph);
        for (BasicBlock block : program.getBasicBlocks()) {
            int head = block.getIndex();
            // A loop begins at a block that is reached again from somewhere that only it leads to.
            if (IntStream.of(graph.incomingEdges(head)).anyMatch(from -> dominators.dominates(head, from))
                    && block.getExceptionVariable() == null) {
                Instruction first = block.getFirstInstruction();
                var line = new IntegerConstantInstruction();
                line.setConstant(
                        first.getLocation() == null
                                ? 0
                                : Math.max(first.getLocation().getLine(), 0));
                line.setReceiver(program.createVariable());
                first.insertPrevious(line);
                first.insertPrevious(Code.call(ROUND, first, line.getReceiver()));
            }
        }
    }
}

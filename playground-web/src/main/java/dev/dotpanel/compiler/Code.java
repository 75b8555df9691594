package dev.dotpanel.compiler;

import java.util.ArrayList;
import java.util.List;
import org.teavm.model.ClassHolder;
import org.teavm.model.Instruction;
import org.teavm.model.MethodHolder;
import org.teavm.model.MethodReference;
import org.teavm.model.Program;
import org.teavm.model.Variable;
import org.teavm.model.instructions.InvocationType;
import org.teavm.model.instructions.InvokeInstruction;

/** Reads and makes TeaVM's instructions. */
final class Code {
    private Code() {}

    static List<Program> programs(ClassHolder type) {
        return type.getMethods().stream()
                .filter(MethodHolder::hasProgram)
                .map(MethodHolder::getProgram)
                .toList();
    }

    /** A copy of the list, so that the program may be changed while it is walked. */
    static List<Instruction> instructions(Program program) {
        var instructions = new ArrayList<Instruction>();
        program.getBasicBlocks().forEach(block -> block.forEach(instructions::add));
        return instructions;
    }

    /** A call of a static method, on the same line as another instruction. */
    static InvokeInstruction call(MethodReference method, Instruction beside, Variable... arguments) {
        var call = new InvokeInstruction();
        call.setType(InvocationType.SPECIAL);
        call.setMethod(method);
        call.setArguments(arguments);
        call.setLocation(beside.getLocation());
        return call;
    }
}

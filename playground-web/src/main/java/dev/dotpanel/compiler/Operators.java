package dev.dotpanel.compiler;

import dev.dotpanel.jdk.Arithmetic;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.teavm.model.ClassHolder;
import org.teavm.model.Instruction;
import org.teavm.model.MethodReference;
import org.teavm.model.Program;
import org.teavm.model.Variable;
import org.teavm.model.instructions.AssignInstruction;
import org.teavm.model.instructions.BinaryInstruction;
import org.teavm.model.instructions.BinaryOperation;
import org.teavm.model.instructions.CastNumberInstruction;
import org.teavm.model.instructions.ConstructArrayInstruction;
import org.teavm.model.instructions.IntegerConstantInstruction;
import org.teavm.model.instructions.InvokeInstruction;
import org.teavm.model.instructions.LongConstantInstruction;
import org.teavm.model.instructions.NumericOperandType;

/** Sends the operators that JavaScript gets wrong through {@link Arithmetic}. */
final class Operators {
    private Operators() {}

    static void mend(ClassHolder type) {
        if (!type.getName().equals(Arithmetic.class.getName())) {
            Code.programs(type).forEach(Operators::mend);
        }
    }

    private static void mend(Program program) {
        List<Instruction> instructions = Code.instructions(program);
        var neverZero = new HashSet<Variable>();
        var madeBy = new HashMap<Variable, BinaryOperation>();
        for (Instruction instruction : instructions) {
            if (instruction instanceof BinaryInstruction binary) {
                madeBy.put(binary.getReceiver(), binary.getOperation());
            } else if (instruction instanceof AssignInstruction copy) {
                madeBy.put(copy.getReceiver(), madeBy.get(copy.getAssignee()));
            } else if (instruction instanceof IntegerConstantInstruction constant && constant.getConstant() != 0) {
                neverZero.add(constant.getReceiver());
            } else if (instruction instanceof LongConstantInstruction constant && constant.getConstant() != 0) {
                neverZero.add(constant.getReceiver());
            }
        }
        for (Instruction instruction : instructions) {
            if (instruction instanceof BinaryInstruction binary) {
                mend(binary, neverZero, madeBy.get(binary.getSecondOperand()));
            } else if (instruction instanceof CastNumberInstruction cast) {
                mend(cast);
            }
        }
    }

    private static void mend(BinaryInstruction binary, Set<Variable> neverZero, @Nullable BinaryOperation second) {
        NumericOperandType type = binary.getOperandType();
        BinaryOperation operation = binary.getOperation();
        boolean divides = operation == BinaryOperation.DIVIDE || operation == BinaryOperation.MODULO;
        if (isWhole(type) && divides && !neverZero.contains(binary.getSecondOperand())) {
            Class<?> operand = type == NumericOperandType.INT ? int.class : long.class;
            binary.setSecondOperand(checked("divisor", operand, binary.getSecondOperand(), binary));
        } else if (type == NumericOperandType.DOUBLE && second != null && losesBrackets(operation, second)) {
            binary.setSecondOperand(checked("bracketed", double.class, binary.getSecondOperand(), binary));
        } else if (type == NumericOperandType.FLOAT && !operation.name().startsWith("COMPARE")) {
            binary.setReceiver(rounded(binary, binary.getReceiver()));
        }
    }

    private static boolean losesBrackets(BinaryOperation outer, BinaryOperation inner) {
        return switch (inner) {
            case ADD, SUBTRACT -> outer == BinaryOperation.ADD;
            case MULTIPLY, DIVIDE -> outer == BinaryOperation.MULTIPLY || outer == BinaryOperation.MODULO;
            default -> false;
        };
    }

    private static void mend(CastNumberInstruction cast) {
        NumericOperandType target = cast.getTargetType();
        if (target == NumericOperandType.FLOAT) {
            cast.setReceiver(rounded(cast, cast.getReceiver()));
        } else if (isWhole(target) && !isWhole(cast.getSourceType())) {
            MethodReference method = target == NumericOperandType.INT
                    ? new MethodReference(Arithmetic.class, "toInt", double.class, int.class)
                    : new MethodReference(Arithmetic.class, "toLong", double.class, long.class);
            InvokeInstruction call = Code.call(method, cast, cast.getValue());
            call.setReceiver(cast.getReceiver());
            cast.replace(call);
        }
    }

    /** The library checks its own lengths. */
    static void checkArrayLengths(Program program) {
        for (Instruction instruction : Code.instructions(program)) {
            if (instruction instanceof ConstructArrayInstruction array) {
                array.setSize(checked("length", int.class, array.getSize(), array));
            }
        }
    }

    private static boolean isWhole(NumericOperandType type) {
        return type == NumericOperandType.INT || type == NumericOperandType.LONG;
    }

    /** Passes a value through a method on its way to the instruction that uses it. Returns what is to be used. */
    private static Variable checked(String method, Class<?> type, Variable value, Instruction user) {
        InvokeInstruction call = Code.call(new MethodReference(Arithmetic.class, method, type, type), user, value);
        call.setReceiver(user.getProgram().createVariable());
        user.insertPrevious(call);
        return call.getReceiver();
    }

    /** Rounds an instruction's result to a float. Returns where the instruction is to put it now. */
    private static Variable rounded(Instruction source, Variable result) {
        Variable raw = source.getProgram().createVariable();
        InvokeInstruction call =
                Code.call(new MethodReference(Arithmetic.class, "toFloat", double.class, float.class), source, raw);
        call.setReceiver(result);
        source.insertNext(call);
        return raw;
    }
}

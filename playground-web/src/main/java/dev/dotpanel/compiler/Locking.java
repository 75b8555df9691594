package dev.dotpanel.compiler;

import dev.dotpanel.jdk.Monitor;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.teavm.dependency.AbstractDependencyListener;
import org.teavm.dependency.DependencyAgent;
import org.teavm.dependency.MethodDependency;
import org.teavm.model.CallLocation;
import org.teavm.model.ElementModifier;
import org.teavm.model.MethodHolder;
import org.teavm.model.MethodReader;
import org.teavm.model.MethodReference;
import org.teavm.model.instructions.MonitorEnterInstruction;

/**
 * Lets a synchronized method wait for its lock. TeaVM can suspend only a method that calls one that sleeps, so in a
 * sketch that starts a thread, each method that takes a lock is noted as such a caller.
 */
final class Locking extends AbstractDependencyListener {
    private static final MethodReference START = new MethodReference(Thread.class, "start", void.class);
    private static final MethodReference WAITING = new MethodReference(Monitor.class, "enter", void.class);

    @Override
    public void completing(DependencyAgent agent) {
        if (agent.getMethod(WAITING) == null || agent.getMethod(START) == null) {
            return;
        }
        for (MethodReference reference : List.copyOf(agent.getReachableMethods())) {
            MethodDependency method = agent.linkMethod(reference);
            // The JDK's locks are left out: StringBuffer's would make every toString slow.
            if (method.isUsed() && !reference.getClassName().startsWith("java.") && locks(method.getMethod())) {
                agent.linkMethod(WAITING).addLocation(new CallLocation(reference));
            }
        }
    }

    private static boolean locks(@Nullable MethodReader method) {
        return method instanceof MethodHolder holder
                && holder.getProgram() != null
                && (holder.hasModifier(ElementModifier.SYNCHRONIZED)
                        || Code.instructions(holder.getProgram()).stream()
                                .anyMatch(MonitorEnterInstruction.class::isInstance));
    }
}

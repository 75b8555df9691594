package dev.dotpanel.compiler;

import dev.dotpanel.jdk.Original;
import dev.dotpanel.jdk.Whole;
import dev.dotpanel.worker.SketchMain;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.teavm.interop.Async;
import org.teavm.model.AccessLevel;
import org.teavm.model.AnnotationHolder;
import org.teavm.model.ClassHolder;
import org.teavm.model.ClassHolderSource;
import org.teavm.model.ElementModifier;
import org.teavm.model.FieldHolder;
import org.teavm.model.MethodDescriptor;
import org.teavm.model.MethodHolder;
import org.teavm.model.ReferenceCache;
import org.teavm.model.util.ModelUtils;
import org.teavm.parsing.ClassRefsRenamer;

/** TeaVM's class library with the classes of {@link dev.dotpanel.jdk} worked in, by the rules that package gives. */
final class Mends implements ClassHolderSource {
    private static final String JDK = "java.";
    private static final String OURS = Whole.class.getPackageName() + ".";
    private static final String PREFIX = "Jdk";

    private final ClassHolderSource classes;
    private final ClassRefsRenamer renamer;

    Mends(ClassHolderSource classes, ReferenceCache references) {
        this.classes = classes;
        renamer = new ClassRefsRenamer(references, Mends::mendedBy);
    }

    @Override
    public @Nullable ClassHolder get(String name) {
        ClassHolder theirs = classes.get(name);
        if (!name.startsWith(JDK)) {
            // Our own classes may name a mend, to reach what it adds.
            boolean ours = name.startsWith(OURS) || name.startsWith(SketchMain.class.getPackageName());
            return theirs != null && ours ? renamer.rename(theirs) : theirs;
        }
        int simpleName = name.lastIndexOf('.') + 1;
        ClassHolder found =
                classes.get(OURS + name.substring(JDK.length(), simpleName) + PREFIX + name.substring(simpleName));
        if (found == null) {
            return theirs != null ? theirs : declare(name);
        }
        ClassHolder mend = renamer.rename(ModelUtils.copyClass(found));
        if (theirs == null || isAnonymous(name) || mend.getAnnotations().get(Whole.class.getName()) != null) {
            mend.setSimpleName(theirs == null ? null : theirs.getSimpleName());
            return mend;
        }
        merge(mend, theirs);
        return theirs;
    }

    /** Its number says nothing of what it is, so it has no counterpart in TeaVM. */
    private static boolean isAnonymous(String name) {
        return name.matches(".*\\$\\d+");
    }

    /** The name of the class that a mend is for; any other name stays as it is. */
    private static String mendedBy(String name) {
        int simpleName = name.lastIndexOf('.') + 1;
        return name.startsWith(OURS) && name.startsWith(PREFIX, simpleName)
                ? JDK + name.substring(OURS.length(), simpleName) + name.substring(simpleName + PREFIX.length())
                : name;
    }

    private static void merge(ClassHolder mend, ClassHolder theirs) {
        for (FieldHolder field : mend.getFields()) {
            if (theirs.getField(field.getName()) == null) {
                theirs.addField(ModelUtils.copyField(field));
            }
        }
        // The originals are set aside before anything takes their place.
        for (MethodHolder method : mend.getMethods()) {
            AnnotationHolder original = method.getAnnotations().get(Original.class.getName());
            if (original != null) {
                var replaced = new MethodDescriptor(original.getValue("value").getString(), method.getSignature());
                MethodHolder kept = ModelUtils.copyMethod(method);
                kept.getModifiers().remove(ElementModifier.NATIVE);
                kept.setProgram(theirs.getMethod(replaced).getProgram());
                theirs.addMethod(kept);
            }
        }
        for (MethodHolder method : mend.getMethods()) {
            if (isContribution(method)) {
                MethodHolder replaced = theirs.getMethod(method.getDescriptor());
                if (replaced != null) {
                    theirs.removeMethod(replaced);
                }
                theirs.addMethod(ModelUtils.copyMethod(method));
            }
        }
    }

    /** Not the private constructor that every mend has, nor a method that stands for one of TeaVM's. */
    private static boolean isContribution(MethodHolder method) {
        return method.hasProgram()
                ? !method.getName().equals("<init>") || method.getLevel() != AccessLevel.PRIVATE
                : method.getAnnotations().get(Async.class.getName()) != null;
    }

    /** The interfaces that our executors and locks implement have no code, so their signatures are enough. */
    private static @Nullable ClassHolder declare(String name) {
        Class<?> type = name.startsWith("java.util.concurrent.") ? Class.forName(Object.class.getModule(), name) : null;
        if (type == null || !type.isInterface()) {
            return null;
        }
        var declared = new ClassHolder(name);
        declared.setLevel(AccessLevel.PUBLIC);
        declared.getModifiers().addAll(List.of(ElementModifier.INTERFACE, ElementModifier.ABSTRACT));
        Stream.of(type.getInterfaces()).map(Class::getName).forEach(declared.getInterfaces()::add);
        Stream.of(type.getDeclaredMethods())
                .filter(method -> Modifier.isAbstract(method.getModifiers()))
                .sorted(Comparator.comparing(Object::toString))
                .forEach(method -> {
                    Class<?>[] signature = Arrays.copyOf(method.getParameterTypes(), method.getParameterCount() + 1);
                    signature[signature.length - 1] = method.getReturnType();
                    var holder = new MethodHolder(new MethodDescriptor(method.getName(), signature));
                    holder.setLevel(AccessLevel.PUBLIC);
                    holder.getModifiers().add(ElementModifier.ABSTRACT);
                    declared.addMethod(holder);
                });
        return declared;
    }
}

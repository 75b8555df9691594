package dev.dotpanel.compiler;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.time.Instant;
import java.util.Date;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.teavm.model.ClassHolder;
import org.teavm.model.PreOptimizingClassHolderSource;
import org.teavm.model.ReferenceCache;
import org.teavm.parsing.resource.Resource;
import org.teavm.parsing.resource.ResourceBytecodeClassHolderSource;
import org.teavm.parsing.resource.ResourceProvider;

/** Reads a sketch's class files into TeaVM's model, apart from everything that is kept between compiles. */
final class SketchClasses {
    private SketchClasses() {}

    static Map<String, ClassHolder> parse(Bytecode sketch, ReferenceCache references) {
        var classes = new LinkedHashMap<String, ClassHolder>();
        sketch.classes().forEach((name, bytes) -> {
            var parser = new ResourceBytecodeClassHolderSource(new OneFile(bytes), references);
            ClassHolder type = PreOptimizingClassHolderSource.optimize(parser, name);
            Operators.mend(type);
            Code.programs(type).forEach(Operators::checkArrayLengths);
            Code.programs(type).forEach(Loops::watch);
            classes.put(name, type);
        });
        return classes;
    }

    private static final class OneFile implements ResourceProvider, Resource {
        private final byte[] bytes;

        OneFile(byte[] bytes) {
            this.bytes = bytes;
        }

        @Override
        public Iterator<Resource> getResources(String name) {
            return List.<Resource>of(this).iterator();
        }

        @Override
        public InputStream open() {
            return new ByteArrayInputStream(bytes);
        }

        @Override
        public Date getModificationDate() {
            return Date.from(Instant.EPOCH);
        }

        @Override
        public void close() {}
    }
}

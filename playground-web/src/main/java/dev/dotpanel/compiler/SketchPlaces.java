package dev.dotpanel.compiler;

import com.google.gson.Gson;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.teavm.backend.javascript.codegen.LocationProvider;
import org.teavm.backend.javascript.codegen.SourceWriter;
import org.teavm.backend.javascript.rendering.RenderingManager;
import org.teavm.debugging.information.DummyDebugInformationEmitter;
import org.teavm.model.MethodDescriptor;
import org.teavm.vm.BuildTarget;
import org.teavm.vm.spi.RendererListener;

/** Notes which stretches of the script come from which lines of the sketch, so that a stack trace can name them. */
final class SketchPlaces extends DummyDebugInformationEmitter implements RendererListener {
    private final Bytecode sketch;
    private final List<List<Object>> places = new ArrayList<>();
    private @Nullable LocationProvider script;
    private @Nullable String type;
    private @Nullable SourceWriter epilogue;
    private String method = "";
    private int line;

    SketchPlaces(Bytecode sketch) {
        this.sketch = sketch;
    }

    @Override
    public void setLocationProvider(LocationProvider script) {
        this.script = script;
    }

    @Override
    public void emitClass(@Nullable String name) {
        moveTo(0);
        type = name != null && sketch.classes().containsKey(name) ? name : null;
    }

    @Override
    public void emitMethod(@Nullable MethodDescriptor descriptor) {
        moveTo(0);
        method = descriptor == null ? "" : descriptor.getName();
    }

    @Override
    public void emitLocation(@Nullable String file, int line) {
        if (type != null && line > 0) {
            moveTo(line);
        }
    }

    @Override
    public void begin(RenderingManager renderer, BuildTarget target) {
        epilogue = renderer.getWriter();
    }

    /** TeaVM's runtime calls this function, under whatever short name it gave it, to fill in a stack trace. */
    @Override
    public void complete() {
        Objects.requireNonNull(epilogue)
                .startVariableDeclaration()
                .appendFunction("$rt_decodeStack")
                .append("self.dotpanel.decodeStack")
                .endDeclaration();
    }

    private void moveTo(int next) {
        if (next != line && script != null) {
            line = next;
            places.add(
                    type == null || line == 0
                            ? List.of(script.getLine(), script.getColumn(), 0)
                            : List.of(script.getLine(), script.getColumn(), line, type, method));
        }
    }

    /** Statements for the end of the script, in the form that worker.js reads. */
    String toScript() {
        var json = new Gson();
        String main = sketch.mainClass();
        String file = main.substring(main.lastIndexOf('.') + 1) + ".java";
        return "\nself.sketchFile=" + json.toJson(file) + ";\nself.sketchPlaces=" + json.toJson(places) + ";\n";
    }
}

package dev.dotpanel.compiler;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.dotpanel.worker.SketchMain;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import org.teavm.backend.javascript.JSModuleType;
import org.teavm.dependency.FastDependencyAnalyzer;
import org.teavm.model.ClassHolder;
import org.teavm.model.ClassHolderTransformer;
import org.teavm.model.ClassReaderSource;
import org.teavm.model.ReferenceCache;
import org.teavm.vm.MemoryBuildTarget;
import org.teavm.vm.TeaVM;
import org.teavm.vm.TeaVMBuilder;
import org.teavm.vm.TeaVMOptimizationLevel;

/**
 * Compiles sketches to scripts for worker.js, in this process and one at a time. The first takes seconds, and later
 * ones reuse its work on the library. A sketch's classes are only ever data: no class loader sees them.
 */
public final class SketchCompiler {
    private static final String SCRIPT = "sketch.js";

    private final Javac javac = Javac.forBrowser();
    private final Library library = new Library();
    private final ScriptPasses passes = new ScriptPasses(library);

    /** Needs a JDK. */
    public SketchCompiler() throws IOException {}

    /** Compiles a source whose lines end in \n. */
    public String compile(String source) throws CompileException {
        Bytecode sketch = javac.compile(source);
        if (sketch.mainClass().isEmpty()) {
            throw new CompileException(List.of(NewerJava.noMain(source)));
        }
        var places = new SketchPlaces(sketch);
        var references = new ReferenceCache();
        Map<String, ClassHolder> own = SketchClasses.parse(sketch, references);
        var mentions = new Mentions(sketch, own.values());
        TeaVM vm = prepare(
                new SketchPatches(sketch.mainClass(), mentions),
                places,
                name -> own.containsKey(name) ? own.get(name) : library.get(name),
                references);
        var output = new MemoryBuildTarget();
        vm.build(output, SCRIPT);
        var problems = vm.getProblemProvider().getSevereProblems();
        if (!problems.isEmpty()) {
            throw new CompileException(
                    Unavailable.explain(problems, vm.getDependencyInfo().getCallGraph(), own, source));
        }
        return new String(output.getContent(SCRIPT), UTF_8)
                + places.toScript()
                + LocaleTables.toScript(mentions, vm.getDependencyInfo());
    }

    private TeaVM prepare(
            SketchPatches patches, SketchPlaces places, ClassReaderSource classes, ReferenceCache references) {
        var target = new SketchTarget();
        target.setObfuscated(System.getenv("DOTPANEL_READABLE_JS") == null);
        // A function that is called where it stands is parsed once, and a module's twice.
        target.setModuleType(JSModuleType.NONE);
        target.setStrict(true);
        target.setStackTraceIncluded(true);
        target.setDebugEmitter(places);
        target.add(places);
        target.setAstCache(library.trees);

        TeaVM vm = new TeaVMBuilder(target)
                .setClassLoader(library.loader)
                .setResourceProvider(library.resources)
                .setClassSource(classes)
                .setReferenceCache(references)
                .setDependencyAnalyzerFactory(
                        (source, resources, loader, services, diagnostics, cache, tags, settings) ->
                                new FastDependencyAnalyzer(
                                        source, resources, loader, services, diagnostics, cache, tags, settings) {
                                    @Override
                                    public void addClassTransformer(ClassHolderTransformer pass) {
                                        super.addClassTransformer(passes.quicken(pass));
                                    }
                                })
                .setStrict(true)
                .build();
        // Unless this is set, TeaVM overwrites the patch that finds the time zone.
        var properties = new Properties();
        properties.setProperty("java.util.TimeZone.autodetect", "true");
        vm.setProperties(properties);
        vm.setOptimizationLevel(TeaVMOptimizationLevel.SIMPLE);
        vm.setCacheStatus(library);
        vm.setProgramCache(library.programs);
        // Cached code must not depend on which methods one sketch happens to override.
        vm.addVirtualMethods(method -> true);
        vm.add(patches);
        vm.add(new Locking());
        vm.installPlugins();
        vm.setEntryPoint(SketchMain.class.getName());
        return vm;
    }
}

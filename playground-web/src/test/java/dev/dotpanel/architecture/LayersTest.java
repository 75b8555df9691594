package dev.dotpanel.architecture;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.File;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.RandomAccessFile;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

/** The lines between the layers that docs/architecture.md describes. */
class LayersTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("dev.dotpanel");

    /** What a sketch can reach, and so what every compile for the browser pays for. */
    private static final DescribedPredicate<JavaClass> IN_SKETCHES = in(
            "catalog instruction bus input driver emulator canvas font unicode literal plan display host ui screen worker jdk spelling");

    private static final DescribedPredicate<JavaClass> IN_BROWSER = IN_SKETCHES.or(
            in(
                    "textfile wires connection trace render raster codegen project assetfile csource fontfile imagefile client"));

    private static DescribedPredicate<JavaClass> in(String packages) {
        return resideInAnyPackage(Arrays.stream(packages.split(" ", -1))
                .map(name -> "dev.dotpanel." + name + "..")
                .toArray(String[]::new));
    }

    private static void forbid(DescribedPredicate<JavaClass> from, DescribedPredicate<JavaClass> to) {
        noClasses().that(from).should().dependOnClassesThat(to).check(CLASSES);
    }

    private static DescribedPredicate<JavaClass> oursBut(DescribedPredicate<JavaClass> allowed) {
        return resideInAPackage("dev.dotpanel..").and(not(allowed));
    }

    @Test
    void packagesHaveNoCycles() {
        slices().matching("dev.dotpanel.(**)").should().beFreeOfCycles().check(CLASSES);
    }

    @Test
    void driverAndEmulatorShareOnlyTheLayersBelowThem() {
        forbid(in("driver"), oursBut(in("driver catalog instruction bus")));
        forbid(in("emulator"), oursBut(in("emulator catalog instruction bus input")));
    }

    @Test
    void drawingKnowsNoBus() {
        forbid(in("canvas font ui"), oursBut(in("canvas font ui unicode literal catalog input")));
    }

    @Test
    void whatRunsInTheBrowserTouchesNoWindowFileOrProcess() {
        forbid(IN_BROWSER, oursBut(IN_BROWSER));
        forbid(
                IN_BROWSER,
                resideInAnyPackage("java.awt..", "javax..", "java.nio.file..")
                        .or(belongToAnyOf(
                                File.class,
                                FileInputStream.class,
                                FileOutputStream.class,
                                RandomAccessFile.class,
                                Process.class,
                                ProcessBuilder.class,
                                Runtime.class)));
    }

    @Test
    void sketchesDoNotPayForFormatting() {
        noClasses()
                .that(IN_SKETCHES.and(not(in("jdk"))))
                .should()
                .callMethod(String.class, "format", String.class, Object[].class)
                .orShould()
                .callMethod(String.class, "formatted", Object[].class)
                .check(CLASSES);
    }

    @Test
    void onlyHardwareSeesTheHardwareLibraries() {
        forbid(not(in("hardware")), resideInAnyPackage("com.pi4j..", "com.diozero.."));
    }

    @Test
    void theClientSeesNoServerCode() {
        noClasses()
                .that(in("client worker"))
                .should()
                .dependOnClassesThat(
                        in("server compiler site docs build cli").or(resideInAnyPackage("io.javalin..", "gg.jte..")))
                .allowEmptyShould(true)
                .check(CLASSES);
    }
}

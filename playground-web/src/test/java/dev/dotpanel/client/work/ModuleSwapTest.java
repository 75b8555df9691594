package dev.dotpanel.client.work;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dotpanel.catalog.LcdModule;
import dev.dotpanel.catalog.Modules;
import org.junit.jupiter.api.Test;

class ModuleSwapTest {
    @Test
    void aSketchThatOpensAnyDisplayMayChangeFamily() {
        assertThat(ModuleSwap.to(Modules.L2034, "Display.open(Modules.G1216)"))
                .isEqualTo("Display.open(Modules.L2034)");
        assertThat(ModuleSwap.to(Modules.G1216, "Screens.open(Modules.L2034)"))
                .isEqualTo("Screens.open(Modules.G1216)");
        assertThat(ModuleSwap.to(Modules.L2034, "GraphicDisplay.open(Modules.G1216)"))
                .isNull();
    }

    @Test
    void replacesEveryMentionAndKeepsOptions() {
        assertThat(ModuleSwap.to(Modules.hd44780(8, 2), "import a.Modules; Modules.L2034.withRom(r), Modules.L2034"))
                .isEqualTo("import a.Modules; Modules.hd44780(8, 2).withRom(r), Modules.hd44780(8, 2)");
        assertThat(ModuleSwap.to(Modules.L1672, "open(Modules.HD44780_20X4)")).isEqualTo("open(Modules.L1672)");
        assertThat(ModuleSwap.to(Modules.L1672, "open(Modules.hd44780(8, 2))")).isEqualTo("open(Modules.L1672)");
    }

    @Test
    void changesFamilyOnlyInASketchThatOpensEither() {
        assertThat(ModuleSwap.to(Modules.G1213, "Modules.L2034 GraphicDisplay.open TextDisplay.open"))
                .startsWith("Modules.G1213");
        assertThat(ModuleSwap.to(Modules.G1213, "Modules.L2034")).isNull();
    }

    @Test
    void everyNameThatItWritesExists() throws ReflectiveOperationException {
        for (LcdModule module : Modules.all()) {
            String swapped =
                    ModuleSwap.to(module, module.name().matches("L.*|HD.*") ? "Modules.L1672" : "Modules.G1216");
            if (!swapped.contains("(")) {
                assertThat(Modules.class
                                .getField(swapped.replace("Modules.", ""))
                                .get(null))
                        .isEqualTo(module);
            }
        }
    }
}

package dev.dotpanel.cli;

import dev.dotpanel.catalog.LcdModule;
import dev.dotpanel.catalog.Modules;
import picocli.CommandLine.Option;

/** The option that several commands share. */
final class ModuleOption {
    @Option(
            names = {"-m", "--module"},
            required = true,
            paramLabel = "M",
            description = "The panel; 'dotpanel modules' lists them. Add :A02 or :CYRILLIC for another ROM.")
    String name = "";

    LcdModule get() {
        return Modules.named(name);
    }
}

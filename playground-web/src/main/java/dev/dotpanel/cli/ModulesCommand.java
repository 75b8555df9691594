package dev.dotpanel.cli;

import dev.dotpanel.catalog.LcdModule;
import dev.dotpanel.catalog.Modules;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(name = "modules", description = "Lists the catalog.")
@SuppressWarnings("NullAway.Init")
final class ModulesCommand implements Runnable {
    @Spec
    CommandSpec spec;

    @Override
    public void run() {
        for (LcdModule module : Modules.all()) {
            spec.commandLine().getOut().printf("%-16s %s%n", module.name(), module.description());
        }
    }
}

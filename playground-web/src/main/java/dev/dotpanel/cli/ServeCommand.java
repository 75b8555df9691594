package dev.dotpanel.cli;

import dev.dotpanel.server.PlaygroundServer;
import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(name = "serve", description = "Serves the playground and the docs.")
final class ServeCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Option(names = "--port", paramLabel = "N", description = "The port; 0 takes a free one. Default: 8080.")
    int port = 8080;

    @Option(names = "--host", paramLabel = "H", description = "The address to listen on. Default: 127.0.0.1.")
    String host = "127.0.0.1";

    @Override
    public Integer call() throws IOException {
        Main.requirePlayground("serve");
        try (var server = PlaygroundServer.start(host, port)) {
            var out = spec.commandLine().getOut();
            out.println("The playground is at " + server.uri());
            out.flush();
            Thread.sleep(Long.MAX_VALUE);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return Main.DONE;
    }
}

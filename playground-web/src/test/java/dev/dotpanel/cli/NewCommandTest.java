package dev.dotpanel.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dotpanel.catalog.Modules;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipFile;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** DocsCommandsIT builds such a project with Maven, as the tutorial does. */
class NewCommandTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"hd44780-8x1", "l1671", "L1672:A02", "L4044", "G1213", "g1216"})
    void theProjectPassesItsTestOnAnyModule(String module) throws Exception {
        assertThat(Outcome.of("new", folder, "--module", module).status()).isZero();
        Path app = folder.resolve("src/main/java/App.java");
        assertThat(app).content().contains('"' + Modules.named(module).name() + '"');

        String test = folder.resolve("src/test/java/AppTest.java").toString();
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(null, null, null, "-proc:none", "-d", "" + folder, "" + app, test))
                .isZero();
        try (var loader = new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
            var constructor = loader.loadClass("AppTest").getDeclaredConstructor();
            var method = constructor.getDeclaringClass().getDeclaredMethod("theMenuChangesTheGreeting");
            constructor.setAccessible(true);
            method.setAccessible(true);
            method.invoke(constructor.newInstance());
        }
    }

    @Test
    void theProjectCarriesTheSdk() throws IOException {
        assertThat(Outcome.of("new", folder.resolve("My Panel")).out()).contains("target/my-panel.jar");

        try (var files = Files.find(folder, 9, (file, kind) -> file.toString().matches(".*sdk-graphics-.*jar"));
                var jar = new ZipFile(files.findAny().orElseThrow().toFile())) {
            assertThat(jar.getEntry("dev/dotpanel/display/Display.class")).isNotNull();
        }
    }

    @Test
    void replacesNothing() throws IOException {
        Files.writeString(folder.resolve("pom.xml"), "mine");

        Outcome.of("new", folder).isRefusal("pom.xml exists already");
        Outcome.of("new", folder.resolve("pom.xml")).isRefusal("pom.xml");
        Outcome.of("new", folder.resolve("other"), "-m", "G9999").isRefusal("G9999");

        assertThat(folder.resolve("pom.xml")).hasContent("mine");
        assertThat(folder.toFile().list()).containsExactly("pom.xml");
    }
}

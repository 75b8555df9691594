package dev.dotpanel.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MavenProjectTest {
    private static final String MAIN = "public static void main(String[] args) {}";

    @Test
    void theSketchGoesWhereItsPackageAndPublicClassSay() {
        var project = new MavenProject("", """
                // public class Comment { void main(
                package my.home;
                class Part { Object type = Part.class; char quote = '"'; String s = "\\" public class Text {"; }
                public final class WallClock { static class Start { %s } }
                """.formatted(MAIN), "9.8.7");

        assertThat(project.name()).isEqualTo("wall-clock");
        assertThat(project.files()).containsKey("src/main/java/my/home/WallClock.java");
        assertThat(project.files().get("pom.xml"))
                .contains("<mainClass>my.home.WallClock$Start<", "<version>9.8.7<")
                .doesNotContain("@");
        assertThat(project.files().get("src/test/java/my/home/WallClockTest.java"))
                .startsWith("package my.home;")
                .contains("WallClock.Start::main");
        assertThat(project.jarPath("sdk-core")).isEqualTo("lib/dev/dotpanel/sdk-core/9.8.7/sdk-core-9.8.7.jar");
    }

    @Test
    void thePublicClassIsStartedIfItHasAMainMethod() {
        String source = "class A { " + MAIN + " } public class B { " + MAIN + " }";
        assertThat(new MavenProject("", source, "1").files().get("pom.xml")).contains("<mainClass>B<");
    }

    @ParameterizedTest
    @CsvSource({"My Panel 2,my-panel-2", "</name>&,name", "日本,app"})
    void anyFolderGivesANameThatMavenTakes(String folder, String name) {
        assertThat(new MavenProject(folder, "class A { " + MAIN + " }", "1").name())
                .isEqualTo(name);
    }

    @Test
    void aSketchWithNoMainMethodIsRefused() {
        for (String source : new String[] {"", "package", "class A {}", "} void main( \"open"}) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> new MavenProject("", source, "1"))
                    .withMessageContaining("no public static void main");
        }
    }
}

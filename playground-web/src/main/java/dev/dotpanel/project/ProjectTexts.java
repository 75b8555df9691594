package dev.dotpanel.project;

/** The project's files, with names between at signs for {@link MavenProject} to fill in. */
final class ProjectTexts {
    static final String README = """
            # @NAME@

            A program for a small LCD, made with Dotpanel @VERSION@. It starts in `@SKETCH@`.
            You need a JDK (17 or later) and Maven (3.8 or later).

            | To | Run |
            |---|---|
            | Test it and build `target/@NAME@.jar` | `mvn package` |
            | See it in a window, or in the terminal | `java -jar target/@NAME@.jar` |
            | See each change when you save it | `dotpanel run --watch .` |
            | Run it on a Raspberry Pi, here with a character module on I2C | `DOTPANEL_CONNECT=pcf8574:1:0x27 java -jar @NAME@.jar` |

            The jar is the only file that the Pi needs. The folder `lib` holds Dotpanel itself, so keep it with the project.
            """;

    static final String ANY_TEST = """
            import static org.junit.jupiter.api.Assertions.assertTrue;

            import dev.dotpanel.testing.SketchRun;
            import java.time.Duration;
            import org.junit.jupiter.api.Test;

            class @FILE@Test {
                @Test
                void runsAndWritesToItsPanel() {
                    try (var run = SketchRun.start(@CLASS@::main)) {
                        if (run.isRunning()) {
                            run.advance(Duration.ofSeconds(1));
                        }
                        assertTrue(run.emulator().writes() > 0);
                    }
                }
            }
            """;

    static final String POM = """
            <?xml version="1.0" encoding="UTF-8"?>
            <project xmlns="http://maven.apache.org/POM/4.0.0">
              <modelVersion>4.0.0</modelVersion>
              <groupId>com.example</groupId>
              <artifactId>@NAME@</artifactId>
              <version>0.1.0</version>

              <properties>
                <maven.compiler.release>17</maven.compiler.release>
                <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
              </properties>

              <!-- Dotpanel is not in a public repository, so this project has a copy. -->
              <repositories>
                <repository>
                  <id>dotpanel</id>
                  <url>${project.baseUri}lib</url>
                  <releases>
                    <checksumPolicy>ignore</checksumPolicy>
                  </releases>
                </repository>
              </repositories>

              <dependencies>
                <dependency>
                  <groupId>dev.dotpanel</groupId>
                  <artifactId>sdk-graphics</artifactId>
                  <version>@VERSION@</version>
                </dependency>
                <!-- Reaches GPIO and I2C on a Raspberry Pi. -->
                <dependency>
                  <groupId>com.diozero</groupId>
                  <artifactId>diozero-core</artifactId>
                  <version>1.4.1</version>
                </dependency>
                <dependency>
                  <groupId>org.junit.jupiter</groupId>
                  <artifactId>junit-jupiter</artifactId>
                  <version>6.1.3</version>
                  <scope>test</scope>
                </dependency>
              </dependencies>

              <build>
                <finalName>@NAME@</finalName>
                <plugins>
                  <plugin>
                    <artifactId>maven-resources-plugin</artifactId>
                    <version>3.5.0</version>
                  </plugin>
                  <plugin>
                    <artifactId>maven-compiler-plugin</artifactId>
                    <version>3.16.0</version>
                  </plugin>
                  <plugin>
                    <artifactId>maven-surefire-plugin</artifactId>
                    <version>3.6.1</version>
                  </plugin>
                  <plugin>
                    <artifactId>maven-jar-plugin</artifactId>
                    <version>3.5.1</version>
                    <configuration>
                      <forceCreation>true</forceCreation>
                    </configuration>
                  </plugin>
                  <!-- Puts the program and its libraries into one jar. -->
                  <plugin>
                    <artifactId>maven-shade-plugin</artifactId>
                    <version>3.6.2</version>
                    <executions>
                      <execution>
                        <goals>
                          <goal>shade</goal>
                        </goals>
                      </execution>
                    </executions>
                    <configuration>
                      <createDependencyReducedPom>false</createDependencyReducedPom>
                      <filters>
                        <filter>
                          <artifact>*:*</artifact>
                          <excludes>
                            <exclude>**/module-info.class</exclude>
                            <exclude>META-INF/MANIFEST.MF</exclude>
                          </excludes>
                        </filter>
                      </filters>
                      <transformers>
                        <transformer implementation="org.apache.maven.plugins.shade.resource.ServicesResourceTransformer"/>
                        <transformer implementation="org.apache.maven.plugins.shade.resource.ManifestResourceTransformer">
                          <mainClass>@MAIN@</mainClass>
                          <manifestEntries>
                            <Multi-Release>true</Multi-Release>
                            <Enable-Native-Access>ALL-UNNAMED</Enable-Native-Access>
                          </manifestEntries>
                        </transformer>
                      </transformers>
                    </configuration>
                  </plugin>
                </plugins>
              </build>
            </project>
            """;

    static final String CORE_POM = """
            <project xmlns="http://maven.apache.org/POM/4.0.0">
              <modelVersion>4.0.0</modelVersion>
              <groupId>dev.dotpanel</groupId>
              <artifactId>sdk-core</artifactId>
              <version>@VERSION@</version>
            </project>
            """;

    static final String GRAPHICS_POM = """
            <project xmlns="http://maven.apache.org/POM/4.0.0">
              <modelVersion>4.0.0</modelVersion>
              <groupId>dev.dotpanel</groupId>
              <artifactId>sdk-graphics</artifactId>
              <version>@VERSION@</version>
              <dependencies>
                <dependency>
                  <groupId>dev.dotpanel</groupId>
                  <artifactId>sdk-core</artifactId>
                  <version>@VERSION@</version>
                </dependency>
              </dependencies>
            </project>
            """;

    private ProjectTexts() {}
}

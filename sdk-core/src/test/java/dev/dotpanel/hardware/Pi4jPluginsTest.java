package dev.dotpanel.hardware;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import com.pi4j.Pi4J;
import com.pi4j.context.Context;
import com.pi4j.io.i2c.I2C;
import com.pi4j.io.i2c.I2CConfig;
import com.pi4j.io.i2c.I2CProviderBase;
import dev.dotpanel.bus.DeviceException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class Pi4jPluginsTest {
    @ParameterizedTest
    @ValueSource(strings = {"pigpio-i2c", "raspberrypi-i2c"})
    void aProviderThatFailsInSilenceIsRefused(String id) {
        Context pi4j = Pi4J.newContextBuilder()
                .add(new I2CProviderBase(id) {
                    @Override
                    public I2C create(I2CConfig config) {
                        throw new AssertionError("opened");
                    }
                })
                .build();
        assertThatExceptionOfType(DeviceException.class)
                .isThrownBy(() -> Pi4jBoard.of(pi4j).scan(1))
                .withMessageContainingAll(id, "pi4j-plugin-linuxfs", "pi4j-plugin-gpiod", "pi4j-plugin-ffm");
        pi4j.shutdown();
    }

    @Test
    void mocksAreForAContextOfYourOwn() {
        assertThatCode(() -> Pi4jPlugins.check("mock-i2c", true)).doesNotThrowAnyException();
        assertThatCode(() -> Pi4jPlugins.check("pigpio-digital-output", false)).doesNotThrowAnyException();
        assertThatExceptionOfType(DeviceException.class).isThrownBy(() -> Pi4jPlugins.check("mock-i2c", false));
    }

    @Test
    void onlySomePluginsReportEdges() {
        assertThat(Pi4jPlugins.reportsEdges("gpiod-digital-input")).isTrue();
        assertThat(Pi4jPlugins.reportsEdges("linuxfs-digital-input")).isFalse();
    }

    /** The real class needs an ARM processor, so this one has just its name and methods. */
    @Test
    void gpiodIsMadeToReleaseItsLine(@TempDir Path folder) throws Exception {
        Path source = Files.writeString(folder.resolve("GpioDContext.java"), """
                package com.pi4j.library.gpiod.internal;
                public class GpioDContext {
                    public static String released = "";
                    public static GpioDContext getInstance() { return new GpioDContext(); }
                    public String getOrOpenLine(int offset) { return "line " + offset; }
                    public void closeLine(String line) { released += line; }
                }
                """);
        assertThat(ToolProvider.findFirst("javac")
                        .orElseThrow()
                        .run(System.out, System.err, "-proc:none", "-cp", "" + folder, "-d", "" + folder, "" + source))
                .isZero();
        try (var plugins = new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
            Pi4jPlugins.release("linuxfs-digital-output", plugins, 4);
            Pi4jPlugins.release("gpiod-digital-output", plugins, 25);
            assertThat(plugins.loadClass("com.pi4j.library.gpiod.internal.GpioDContext")
                            .getField("released")
                            .get(null))
                    .isEqualTo("line 25");
        }
    }
}

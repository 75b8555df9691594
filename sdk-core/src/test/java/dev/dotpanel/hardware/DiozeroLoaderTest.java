package dev.dotpanel.hardware;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.diozero.util.LibraryLoader;
import dev.dotpanel.hardware.device.Devices;
import dev.dotpanel.hardware.diozero.LocalDevices;
import java.io.File;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.ArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** A module path on which diozero lies unloaded, as it does when no module requires it. */
class DiozeroLoaderTest {
    private static final String MODULE_PATH = "jdk.module.path";
    private static final String DIOZERO = "com.diozero.util.LibraryLoader";
    private static final String LOGGER = "org.tinylog.Level";
    private static final String LOGGERS_OUTPUT = "org.tinylog.writers.ConsoleWriter";

    @AfterEach
    void clear() {
        System.clearProperty(MODULE_PATH);
    }

    @Test
    void diozeroCountsAsPresentOnlyWithItsLogger() throws Exception {
        assertThat(DiozeroLoader.isOnModulePath()).isFalse();
        putOnTheModulePath(DIOZERO);
        assertThat(DiozeroLoader.isOnModulePath()).isFalse();
        putOnTheModulePath(LOGGER, LOGGERS_OUTPUT);
        assertThat(DiozeroLoader.isOnModulePath()).isFalse();
        putOnTheModulePath(DIOZERO, LOGGER);
        assertThat(DiozeroLoader.isOnModulePath()).isTrue();
    }

    @Test
    void diozeroAndTheCodeThatUsesItShareOneLoaderAndTheRestIsOurs() throws Exception {
        putOnTheModulePath(DIOZERO, LOGGER, LOGGERS_OUTPUT);
        Devices devices = DiozeroLoader.devices();
        ClassLoader own = devices.getClass().getClassLoader();

        assertThat(devices.getClass().getName()).isEqualTo(LocalDevices.class.getName());
        assertThat(own).isNotSameAs(LibraryLoader.class.getClassLoader());
        assertThat(own.loadClass(DIOZERO).getClassLoader()).isSameAs(own);
        assertThat(own.loadClass(LOGGER).getClassLoader()).isSameAs(own);
        assertThat(own.loadClass(Board.class.getName())).isSameAs(Board.class);
        assertThat(DiozeroLoader.devices().getClass()).isSameAs(devices.getClass());
        assertThatThrownBy(() -> own.loadClass("dev.dotpanel.hardware.diozero.Missing"))
                .isInstanceOf(ClassNotFoundException.class);
    }

    private static void putOnTheModulePath(String... classes) throws ClassNotFoundException, URISyntaxException {
        var jars = new ArrayList<String>();
        for (String name : classes) {
            Class<?> type = Class.forName(name, false, DiozeroLoaderTest.class.getClassLoader());
            jars.add(Path.of(type.getProtectionDomain()
                            .getCodeSource()
                            .getLocation()
                            .toURI())
                    .toString());
        }
        System.setProperty(MODULE_PATH, String.join(File.pathSeparator, jars));
    }
}

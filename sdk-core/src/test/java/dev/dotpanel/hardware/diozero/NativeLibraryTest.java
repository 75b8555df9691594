package dev.dotpanel.hardware.diozero;

import static org.assertj.core.api.Assertions.assertThat;

import com.diozero.util.LibraryLoader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NativeLibraryTest {
    @Test
    @EnabledOnOs(
            value = OS.LINUX,
            architectures = {"amd64", "aarch64"})
    void loadsOnceAndLeavesNoFileBehind() throws IOException {
        assertThat(NativeLibrary.load()).isTrue();
        assertThat(NativeLibrary.load()).isTrue();

        assertThat(Files.readAllLines(Path.of("/proc/self/maps")))
                .filteredOn(line -> line.matches(".*/dotpanel-[0-9]+( .*)?"))
                .isNotEmpty()
                .allMatch(line -> line.endsWith("(deleted)"));
        assertThat(DirectI2c.Natives.find()).isNotNull();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            arm     | CPU architecture: 8                                 | linux-armv7
            arm     | model name : ARMv7 Processor rev 3 (v7l)            | linux-armv7
            arm     | model name : ARMv6-compatible processor rev 7 (v6l) | linux-armv6
            aarch64 | CPU architecture: 8                                 | linux-aarch64
            """)
    void theLibraryIsTheOneForJavasProcessorAndNotTheKernels(String arch, String cpuInfo, String folder) {
        assertThat(NativeLibrary.folder(arch, cpuInfo)).isEqualTo(folder);
        assertThat(LibraryLoader.class.getResource("/lib/" + folder + "/libdiozero-system-utils.so"))
                .isNotNull();
    }
}

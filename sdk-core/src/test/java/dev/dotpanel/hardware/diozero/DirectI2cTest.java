package dev.dotpanel.hardware.diozero;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class DirectI2cTest {
    /** In place of diozero's native methods. Each gives the same result. */
    public static final class Linux {
        static final List<String> calls = new ArrayList<>();
        static int result;

        private Linux() {}

        public static int open(String file, int address, boolean force) {
            return called("open " + file + " " + address + " " + force);
        }

        public static int write(int file, int length, byte[] bytes) {
            return called("write " + file + " " + length);
        }

        public static int read(int file) {
            return called("read " + file);
        }

        public static void close(int file) {
            called("close " + file);
        }

        private static int called(String call) {
            calls.add(call);
            return result;
        }
    }

    @Test
    void putsFailuresIntoWordsAndClosesOnce() {
        Linux.calls.clear();
        Linux.result = 0;
        var port = new DirectI2c(
                new DirectI2c.Natives(method("open"), method("write"), method("read"), method("close")), 1, 0x27);
        Linux.result = 2;
        port.write(new byte[9], 2);
        assertThat(port.read()).isEqualTo(2);
        assertThatThrownBy(() -> port.write(new byte[9], 3)).hasMessage("only 2 of 3 bytes were sent");
        Linux.result = -121;
        assertThatThrownBy(port::read).hasMessage("no acknowledge");
        port.close();
        port.close();

        assertThat(Linux.calls)
                .containsExactly("open /dev/i2c-1 39 false", "write 0 2", "read 0", "write 0 3", "read 0", "close 0");
    }

    private static Method method(String name) {
        return Stream.of(Linux.class.getMethods())
                .filter(each -> each.getName().equals(name))
                .findFirst()
                .orElseThrow();
    }
}

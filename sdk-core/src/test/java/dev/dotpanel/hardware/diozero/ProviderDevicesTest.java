package dev.dotpanel.hardware.diozero;

import static dev.dotpanel.hardware.diozero.ShutdownDelayTest.isHeld;
import static org.assertj.core.api.Assertions.assertThat;

import com.diozero.api.DeviceMode;
import com.diozero.api.DigitalInputEvent;
import com.diozero.api.GpioEventTrigger;
import com.diozero.api.function.DeviceEventConsumer;
import com.diozero.internal.spi.NativeDeviceFactoryInterface;
import com.diozero.sbc.BoardPinInfo;
import com.diozero.util.DiozeroScheduler;
import dev.dotpanel.hardware.device.Line;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.EnumSet;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** What a provider's devices must not do to the end of a program. */
@Timeout(30)
class ProviderDevicesTest {
    private final ShutdownDelay delay = new ShutdownDelay();
    private final ProviderDevices devices = new ProviderDevices(provider(), delay);

    @Test
    void anOpenBusOrOutputHoldsTheShutdownHookBack() throws Exception {
        for (var open :
                List.<Supplier<AutoCloseable>>of(() -> devices.device(1, 0x27), () -> devices.output(5, true))) {
            AutoCloseable device = open.get();
            assertThat(isHeld(delay)).isTrue();
            device.close();
            assertThat(isHeld(delay)).isFalse();
        }
    }

    @Test
    void edgesComeOnAThreadThatLetsTheProgramEnd() throws Exception {
        var reporter = new CompletableFuture<Thread>();
        Line.Input contact = devices.input(5, true);

        assertThat(contact.onEdge(() -> reporter.complete(Thread.currentThread())))
                .isTrue();
        assertThat(reporter.get().isDaemon()).isTrue();

        var other = new CompletableFuture<Thread>();
        DiozeroScheduler.getNonDaemonInstance().execute(() -> other.complete(Thread.currentThread()));
        assertThat(other.get().isDaemon()).as("the application's own work").isFalse();
    }

    @Test
    void aDataWireOrAProviderThatCannotListenReportsNoEdges() {
        assertThat(devices.input(5, false).onEdge(() -> {})).isFalse();
        assertThat(devices.input(6, true).onEdge(() -> {})).isFalse();
    }

    /** Like diozero's own, its inputs report edges from the scheduler. GPIO 5 has one at once, and GPIO 6 cannot. */
    @SuppressWarnings("unchecked")
    private static NativeDeviceFactoryInterface provider() {
        var pins = new BoardPinInfo();
        var listening = pins.addGpioPinInfo(5, 5, EnumSet.of(DeviceMode.DIGITAL_INPUT, DeviceMode.DIGITAL_OUTPUT));
        pins.addGpioPinInfo(6, 6, EnumSet.of(DeviceMode.DIGITAL_INPUT));
        return proxy(NativeDeviceFactoryInterface.class, (provider, call, given) -> {
            if (call.getName().equals("getBoardPinInfo")) {
                return pins;
            }
            return proxy(call.getReturnType(), (device, method, arguments) -> {
                if (method.getName().equals("setListener")) {
                    if (!given[0].equals(listening) || !given[2].equals(GpioEventTrigger.BOTH)) {
                        throw new UnsupportedOperationException();
                    }
                    var listener = (DeviceEventConsumer<DigitalInputEvent>) arguments[0];
                    DiozeroScheduler.getNonDaemonInstance()
                            .execute(() -> listener.accept(new DigitalInputEvent(5, 0, 0, false)));
                }
                return null;
            });
        });
    }

    private static <T> T proxy(Class<T> type, InvocationHandler calls) {
        return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, calls));
    }
}

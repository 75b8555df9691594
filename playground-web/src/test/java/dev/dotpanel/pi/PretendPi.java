package dev.dotpanel.pi;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import dev.dotpanel.connection.ConnectionString;
import dev.dotpanel.emulator.Emulator;
import dev.dotpanel.pi.PretendDevices.Operation;
import java.io.IOException;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;

/**
 * A Raspberry Pi 5 with an emulated panel on it, for child processes. They run the hardware libraries' real native code,
 * and {@code src/test/c/pretend-pi.c} brings their system calls here. Without Linux and a C compiler, the test is skipped.
 */
public final class PretendPi implements AutoCloseable {
    private static Path library;

    private final Path root;
    private final String connection;
    private final PretendDevices devices;
    private final ServerSocketChannel server;
    private final List<Thread> clients = new CopyOnWriteArrayList<>();

    /** The panel, its buttons and its encoder are where the connection says. The bus has that connection's speed. */
    public PretendPi(Emulator panel, String connection) throws IOException, InterruptedException {
        compile();
        var spec = new ConnectionString(connection);
        this.connection = connection;
        devices = new PretendDevices(panel, spec);
        root = Files.createTempDirectory("pi");
        int hertz = spec.backpack == null ? 100_000 : spec.backpack.speed();
        create("dev/i2c-" + spec.bus, new byte[0]);
        create("dev/gpiochip0", new byte[0]);
        create("proc/cpuinfo", "Revision\t: d04170\n".getBytes(UTF_8));
        create("proc/device-tree/model", "Raspberry Pi 5 Model B Rev 1.0\0".getBytes(UTF_8));
        create("proc/device-tree/compatible", "raspberrypi,5-model-b\0brcm,bcm2712\0".getBytes(UTF_8));
        create(
                "sys/bus/i2c/devices/i2c-" + spec.bus + "/of_node/clock-frequency",
                ByteBuffer.allocate(4).putInt(hertz).array());
        Files.createSymbolicLink(root.resolve("libpi4j-linuxfs.so"), library);
        server = ServerSocketChannel.open(StandardProtocolFamily.UNIX)
                .bind(UnixDomainSocketAddress.of(root.resolve("socket")));
        daemon(this::accept);
    }

    private static synchronized void compile() throws IOException, InterruptedException {
        if (library != null) {
            return;
        }
        Path source = Path.of(System.getProperty("dotpanel.root", ".."), "playground-web/src/test/c/pretend-pi.c");
        Path built = Files.createTempFile("pretend-pi", ".so");
        built.toFile().deleteOnExit();
        Process cc;
        try {
            if (!System.getProperty("os.name").equals("Linux")) {
                throw new IOException("this is not Linux");
            }
            cc = new ProcessBuilder("cc", "-O2", "-Wall", "-shared", "-fPIC", "-o", "" + built, "" + source, "-ldl")
                    .redirectErrorStream(true)
                    .start();
        } catch (IOException e) {
            String why = "SKIPPED: tests of the real hardware libraries need Linux and a C compiler, cc: " + e;
            System.err.println(why);
            abort(why);
            return;
        }
        String said = new String(cc.getInputStream().readAllBytes(), UTF_8);
        assertThat(cc.waitFor()).as(said).isZero();
        library = built;
    }

    private void create(String name, byte[] content) throws IOException {
        Files.createDirectories(root.resolve(name).getParent());
        Files.write(root.resolve(name), content);
    }

    /** Puts a command, and every process that it starts, on this Pi. DOTPANEL_CONNECT names the panel. */
    public ProcessBuilder prepare(ProcessBuilder command) {
        command.environment().put("LD_PRELOAD", library.toString());
        command.environment().put("PRETEND_PI", root.toString());
        command.environment().put("DOTPANEL_CONNECT", connection);
        return command;
    }

    /** The folder for {@code -Dpi4j.library.path}. */
    Path nativeLibraries() {
        return root;
    }

    /** Waits until the emulator has had all that was sent, once every process on this Pi has ended. */
    public void settle() throws InterruptedException {
        for (Thread client : clients) {
            client.join();
        }
    }

    /** Waits for something to be true of the panel while a process is still drawing on it. */
    public void await(BooleanSupplier condition) throws InterruptedException {
        while (true) {
            synchronized (devices) {
                if (condition.getAsBoolean()) {
                    return;
                }
            }
            Thread.sleep(2);
        }
    }

    /** Closes or opens the button or the encoder's contact on this GPIO. */
    public void setContact(int gpio, boolean closed) throws IOException {
        devices.setContact(gpio, closed);
    }

    /** Makes the next I2C write stop halfway, as when a plug is loose. */
    public void failNextWrite() {
        devices.failNextWrite();
    }

    /** How often a GPIO has been read. */
    public long gpioReads() {
        synchronized (devices) {
            return devices.reads;
        }
    }

    /** Takes a file away from the board, such as {@code proc/device-tree/model}. */
    public void remove(String name) throws IOException {
        Files.delete(root.resolve(name));
    }

    private void accept() {
        try {
            while (true) {
                SocketChannel client = server.accept();
                clients.add(daemon(() -> serve(client)));
            }
        } catch (IOException e) {
            // The Pi has been closed.
        }
    }

    private void serve(SocketChannel client) {
        ByteBuffer request = ByteBuffer.allocate(24).order(ByteOrder.nativeOrder());
        try (client) {
            while (true) {
                fill(client, request.clear());
                Operation operation = List.of(Operation.values()).get(request.getInt(8));
                byte[] data =
                        fill(client, ByteBuffer.allocate(request.getInt(20))).array();
                int answer = devices.handle(
                        client, request.getLong(0), operation, request.getInt(12), request.getInt(16), data);
                if (operation != Operation.SET && operation != Operation.RELEASE) {
                    for (long end = devices.busyUntil(); end - System.nanoTime() > 0; ) {
                        LockSupport.parkNanos(end - System.nanoTime());
                    }
                    client.write(ByteBuffer.allocate(4)
                            .order(ByteOrder.nativeOrder())
                            .putInt(0, answer));
                }
            }
        } catch (IOException e) {
            devices.disconnect(client);
        }
    }

    private static ByteBuffer fill(SocketChannel client, ByteBuffer buffer) throws IOException {
        while (buffer.hasRemaining()) {
            if (client.read(buffer) < 0) {
                throw new IOException("closed");
            }
        }
        return buffer;
    }

    private static Thread daemon(Runnable work) {
        var thread = new Thread(work, "pretend-pi");
        thread.setDaemon(true);
        thread.start();
        return thread;
    }

    @Override
    public void close() throws IOException {
        server.close();
        try (var files = Files.walk(root)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }
}

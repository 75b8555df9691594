package dev.dotpanel.emulator.twin;

/** The PCF8574: one latch, whose high outputs are so weak that the outside world can pull them low. */
final class Pcf8574Twin implements Twin {
    private final Socket socket;
    private int latch;

    Pcf8574Twin(Socket socket) {
        this.socket = socket;
    }

    @Override
    public void powerOn(long nanos) {
        write(nanos, 0xFF);
    }

    @Override
    public void write(long nanos, int value) {
        latch = value;
        socket.drive(nanos, latch, 0);
    }

    @Override
    public int read(int outside) {
        return latch & outside;
    }
}

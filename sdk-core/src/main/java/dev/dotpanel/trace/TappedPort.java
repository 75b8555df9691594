package dev.dotpanel.trace;

import dev.dotpanel.bus.Port;

/** A port that passes everything on to another, and records from the moment it was made. */
abstract class TappedPort implements Port {
    final VcdRecorder recorder;

    private final Port port;
    private final long origin;

    TappedPort(Port port, VcdRecorder recorder) {
        this.port = port;
        this.recorder = recorder;
        origin = port.nanos();
    }

    final long elapsed() {
        return port.nanos() - origin;
    }

    @Override
    public final long nanos() {
        return port.nanos();
    }

    @Override
    public final void waitUntil(long nanos) {
        port.waitUntil(nanos);
    }

    @Override
    public final boolean idleUntil(long nanos) {
        return port.idleUntil(nanos);
    }

    @Override
    public final void flush() {
        port.flush();
    }

    @Override
    public final void close() {
        try (port) {
            recorder.finish(elapsed());
        }
    }
}

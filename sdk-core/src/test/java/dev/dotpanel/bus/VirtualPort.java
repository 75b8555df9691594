package dev.dotpanel.bus;

/** A port whose clock moves only when it is waited on, or when a test moves it. */
class VirtualPort implements Port {
    long now;

    @Override
    public long nanos() {
        return now;
    }

    @Override
    public void waitUntil(long nanos) {
        now = Math.max(now, nanos);
    }
}

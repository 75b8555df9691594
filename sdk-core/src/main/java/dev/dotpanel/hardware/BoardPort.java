package dev.dotpanel.hardware;

import dev.dotpanel.bus.Port;

/** A port on a board's clock, which releases a wiring's claims when it closes. */
abstract class BoardPort implements Port {
    private final Port clock;
    private final Claims claims;

    BoardPort(Board board, Claims claims) {
        this.clock = board.clock;
        this.claims = claims;
    }

    @Override
    public long nanos() {
        return clock.nanos();
    }

    @Override
    public void waitUntil(long nanos) {
        clock.waitUntil(nanos);
    }

    @Override
    public boolean idleUntil(long nanos) {
        return clock.idleUntil(nanos);
    }

    @Override
    public void flush() {
        clock.flush();
    }

    @Override
    public void close() {
        claims.release();
    }
}

package dev.dotpanel.bus;

/** The module or the bus to it failed: a transfer was refused, a device is missing, a busy flag never cleared. */
public final class DeviceException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** A failure, with what to do about it. */
    public DeviceException(String message) {
        super(message);
    }

    /** A failure that a hardware library reported. */
    public DeviceException(String message, Throwable cause) {
        super(message, cause);
    }
}

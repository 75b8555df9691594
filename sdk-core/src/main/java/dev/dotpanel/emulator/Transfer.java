package dev.dotpanel.emulator;

/** One whole byte that passed between the host and one or more controllers. Immutable. */
public final class Transfer {
    /** What RS and RW make of a byte. */
    public enum Kind {
        /** An instruction was written. */
        INSTRUCTION,
        /** Data was written to RAM. */
        WRITE,
        /** The status was read. */
        STATUS,
        /** Data was read. */
        READ
    }

    private final long startNanos;
    private final long endNanos;
    private final Kind kind;
    private final int value;
    private final int[] addresses;
    private final boolean dropped;
    private final Controller chip;
    private final int address;
    private final boolean addressKnown;

    Transfer(Controller chip, long endNanos, Kind kind, int[] addresses, boolean dropped) {
        this.chip = chip;
        startNanos = chip.startNanos;
        value = chip.value;
        address = chip.address;
        addressKnown = chip.addressKnown;
        this.endNanos = endNanos;
        this.kind = kind;
        this.addresses = addresses;
        this.dropped = dropped;
    }

    /** When E rose for it, or for its first half. */
    public long startNanos() {
        return startNanos;
    }

    /** When E fell for it, or for its second half. */
    public long endNanos() {
        return endNanos;
    }

    /** Instruction or data, written or read. */
    public Kind kind() {
        return kind;
    }

    /** The byte, 0 to 255. */
    public int value() {
        return value;
    }

    /** Whether this controller took part. */
    public boolean reached(int controller) {
        return address(controller) >= 0;
    }

    /**
     * Where a controller pointed just before, or -1 if it took no part. On a graphic module that is page * 64 + column.
     * On a character module it is the instruction that would set it: 0x80 + DD RAM address, or 0x40 + CG RAM address.
     */
    public int address(int controller) {
        return controller >= 0 && controller < addresses.length ? addresses[controller] : -1;
    }

    /** False until a capture that starts late has set an address. Data written meanwhile is shown nowhere. */
    public boolean addressKnown() {
        return addressKnown;
    }

    /** Whether a controller ignored it, being busy or in reset. */
    public boolean dropped() {
        return dropped;
    }

    /** What it means, in words. */
    @Override
    public String toString() {
        return chip.describe(kind, value, address);
    }
}

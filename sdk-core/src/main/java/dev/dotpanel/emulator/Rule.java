package dev.dotpanel.emulator;

/** The ways to misuse a module that the emulator can see. Later releases may add rules. */
public enum Rule {
    /** E pulses follow each other too fast. */
    ENABLE_CYCLE(
            "e-cycle",
            Severity.ERROR,
            "E pulses follow each other too fast",
            "Wait longer between one pulse of E and the next."),
    /** E is high too briefly. */
    ENABLE_HIGH(
            "e-high-width",
            Severity.ERROR,
            "E is high too briefly",
            "Wait between raising E and lowering it; a fast processor needs an explicit delay."),
    /** E is low too briefly between pulses. */
    ENABLE_LOW(
            "e-low-width",
            Severity.ERROR,
            "E is low too briefly between pulses",
            "Wait after lowering E before raising it again."),
    /** RS, RW or a chip select is not set up before E rises. */
    ADDRESS_SETUP(
            "address-setup",
            Severity.ERROR,
            "RS, RW or a chip select is not set up before E rises",
            "Set those wires first, wait, and then raise E in a separate step."),
    /** RS, RW or a chip select is not held after E falls. */
    ADDRESS_HOLD(
            "address-hold",
            Severity.ERROR,
            "RS, RW or a chip select is not held after E falls",
            "Lower E in a step of its own, and change those wires afterwards."),
    /** Data is not set up before E falls. */
    DATA_SETUP(
            "data-setup",
            Severity.ERROR,
            "Data is not set up before E falls",
            "Put the data on the wires before raising E."),
    /** Data is not held after E falls. */
    DATA_HOLD(
            "data-hold",
            Severity.ERROR,
            "Data is not held after E falls",
            "Lower E in a step of its own, and change the data afterwards."),
    /** The data wires were read before the chip had set them. */
    READ_DELAY(
            "read-delay",
            Severity.ERROR,
            "The data wires were read before the chip had set them",
            "Raise E, wait until the chip has driven the wires, read them, and only then lower E."),
    /** The data wires change too soon after a read. */
    READ_HOLD(
            "read-hold",
            Severity.WARNING,
            "The data wires change too soon after a read",
            "Wait after lowering E before driving the data wires again."),
    /** The controller was still busy with the previous instruction. */
    WRITE_WHILE_BUSY(
            "write-while-busy",
            Severity.ERROR,
            "The controller was still busy with the previous instruction",
            "Wait longer after each instruction, especially after Clear and Home, or poll the busy flag."),
    /** Data was read while the controller was still busy. */
    READ_WHILE_BUSY(
            "read-while-busy",
            Severity.ERROR,
            "Data was read while the controller was still busy",
            "Wait after setting the address and after each read, or poll the busy flag."),
    /** The first write came too soon after power-on. */
    POWER_ON_WAIT(
            "power-on-wait",
            Severity.WARNING,
            "The first write came too soon after power-on",
            "Wait 50 ms before initialising. Ignore this if the recording began after power-on."),
    /** The reset pulse is too short. */
    SHORT_RESET(
            "short-reset", Severity.ERROR, "The reset pulse is too short", "Hold RST low for a microsecond or more."),
    /** The controller was addressed while RST was low. */
    WRITE_IN_RESET(
            "write-in-reset",
            Severity.ERROR,
            "The controller was addressed while RST was low",
            "Raise RST first, or connect it to 5 V."),
    /** Two controllers were read at once, so both drive the same wires. */
    BUS_CONTENTION(
            "bus-contention",
            Severity.ERROR,
            "Two controllers were read at once, so both drive the same wires",
            "Select one controller for each read, status reads too."),
    /** A wire is floating. */
    FLOATING_WIRE(
            "floating-wire",
            Severity.ERROR,
            "A wire is floating",
            "Connect it to an output or a fixed level: RW to ground if you never read, RST to 5 V."),
    /** An instruction is undefined and was ignored. */
    UNDEFINED_INSTRUCTION(
            "undefined-instruction",
            Severity.WARNING,
            "An instruction is undefined and was ignored",
            "Check the code against the instruction table, the order of the data wires, and that RS is high for data."),
    /** A DD RAM address is invalid. */
    INVALID_ADDRESS(
            "invalid-address",
            Severity.WARNING,
            "A DD RAM address is invalid",
            "Use 00-27 and 40-67 in two-line mode, 00-4F in one-line mode. The second line starts at 40."),
    /** RS or RW changed between the two halves of a byte. */
    TORN_BYTE(
            "torn-byte",
            Severity.WARNING,
            "RS or RW changed between the two halves of a byte",
            "Give every transfer two pulses in 4-bit mode, status reads too, and initialise again after noise."),
    /** A read returned an old byte, not the one at the address. */
    STALE_READ(
            "stale-read",
            Severity.WARNING,
            "A read returned an old byte, not the one at the address",
            "On a character module set the address just before reading. On a graphic one, follow that with a dummy read."),
    /** Clear or Home on a shifted display was not followed by a second Home. */
    HOME_WHILE_SHIFTED(
            "home-while-shifted",
            Severity.WARNING,
            "Clear or Home on a shifted display was not followed by a second Home",
            "Seiko's manual asks for a second Home at once. The gap must not be a multiple of 400 clocks."),
    /** Home was sent at address 23, 27, 63 or 67, which Seiko's manual says can destroy those cells. */
    HOME_DESTROYS_DATA(
            "home-destroys-data",
            Severity.WARNING,
            "Home was sent at address 23, 27, 63 or 67, which Seiko's manual says can destroy those cells",
            "Set DD RAM address 00 before Home, or instead of Home."),
    /** A custom character is shown but was never defined. */
    UNDEFINED_GLYPH(
            "undefined-glyph",
            Severity.WARNING,
            "A custom character is shown but was never defined",
            "Write its rows to CG RAM first. Codes 00 to 0F are custom characters, so a NUL, CR or LF shows one."),
    /** Text was written to an address that is not on the screen. */
    HIDDEN_TEXT(
            "hidden-text",
            Severity.WARNING,
            "Text was written to an address that is not on the screen",
            "Set the address at the start of each row: rows do not follow each other in DD RAM."),
    /** A module with two lines was left in one-line mode, so half of it is blank. */
    ONE_LINE_MODE(
            "one-line-mode",
            Severity.WARNING,
            "A module with two lines was left in one-line mode, so half of it is blank",
            "Send Function Set with N=1: 38, or 28 in 4-bit mode."),
    /** The display was left off. */
    DISPLAY_OFF(
            "display-off",
            Severity.WARNING,
            "The display was left off",
            "Turn each controller on: 0C on a character module, 3F on a graphic one."),
    /** Text was written into CG RAM, where it is not shown and overwrites the custom characters. */
    TEXT_IN_CG_RAM(
            "text-in-cg-ram",
            Severity.WARNING,
            "Text was written into CG RAM, where it is not shown and overwrites the custom characters",
            "Set a DD RAM address (80, or setCursor) after defining a custom character and before printing."),
    /** The text looks like UTF-8 sent byte by byte, so one letter shows as two or three wrong ones. */
    UTF8_TEXT(
            "utf8-text",
            Severity.WARNING,
            "The text looks like UTF-8 sent byte by byte, so one letter shows as two or three wrong ones",
            "Send one code of the module's ROM for each letter, such as DF for the degree sign, or a custom character."),
    /** The data wires seem to be in reverse order. */
    REVERSED_DATA(
            "reversed-data-wires",
            Severity.WARNING,
            "The data wires seem to be in reverse order",
            "Connect D7 to the host's highest bit, or reverse the list of data pins in the program."),
    /** Function Set was not sent first, so the chip may ignore its lines and font. */
    FUNCTION_SET_LATE(
            "function-set-not-first",
            Severity.WARNING,
            "Function Set was not sent first, so the chip may ignore its lines and font",
            "Send Function Set (38, or 28 in 4-bit mode) before every other instruction."),
    /** The screen shows RAM that was written before a reset, and a reset may change RAM. */
    RAM_AFTER_RESET(
            "ram-after-reset",
            Severity.WARNING,
            "The screen shows RAM that was written before a reset, and a reset may change RAM",
            "Write the whole picture again after each pulse on RST.");

    /** How bad a finding is. */
    public enum Severity {
        /** The datasheet forbids it, and a real module may misbehave. */
        ERROR,
        /** It is allowed or undefined, and probably not what was meant. */
        WARNING
    }

    private final String id;
    private final Severity severity;
    private final String problem;
    private final String cure;

    Rule(String id, Severity severity, String problem, String cure) {
        this.id = id;
        this.severity = severity;
        this.problem = problem;
        this.cure = cure;
    }

    /** The stable name that the command line prints, such as {@code write-while-busy}. */
    public String id() {
        return id;
    }

    /** Whether breaking it is an error or a warning. */
    public Severity severity() {
        return severity;
    }

    /** What is wrong, as a sentence without its full stop. */
    public String problem() {
        return problem;
    }

    /** What to do about it. */
    public String cure() {
        return cure;
    }
}

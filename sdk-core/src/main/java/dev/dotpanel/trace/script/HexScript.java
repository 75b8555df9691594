package dev.dotpanel.trace.script;

import dev.dotpanel.catalog.CharacterModule;
import dev.dotpanel.catalog.LcdModule;
import dev.dotpanel.emulator.Emulator;
import dev.dotpanel.instruction.Family;
import dev.dotpanel.instruction.Wires;
import dev.dotpanel.textfile.Quantity;

/** Runs a hex script, a line at a time. */
public final class HexScript {
    /** The longest script, in bytes or characters. */
    public static final int LARGEST = 1 << 20;

    private static final int MOST_PULSES = 1_000_000;
    private static final double LONGEST_WAIT = 3600e9;

    /** Is told of each line that was not blank, once it has run. */
    public interface Listener {
        /** The line counts from 1, and the time is the emulator's. */
        void ran(int line, long nanos);
    }

    private final ScriptBus bus;
    private final LcdModule module;
    private ScriptLine line = new ScriptLine(0, "");
    private boolean nibbles;

    private HexScript(ScriptBus bus) {
        this.bus = bus;
        module = bus.emulator.module();
    }

    /** Runs a script, sending each byte in the width that the controller expects unless the script says otherwise. */
    public static void run(String source, Emulator emulator, Listener listener) {
        run(source, emulator, 0, listener);
    }

    /** Runs a script on a bus that starts with 4 or 8 data wires, or with 0 to follow the controller. */
    public static void run(String source, Emulator emulator, int dataBits, Listener listener) {
        if (source.length() > LARGEST) {
            throw new ScriptException(1, "a script may be 1 MB at most");
        }
        emulator.treatAsCapture(0);
        var script = new HexScript(new ScriptBus(emulator, dataBits));
        for (int number = 1, start = 0, end; start < source.length(); number++, start = end + 1) {
            end = source.indexOf('\n', start);
            end = end < 0 ? source.length() : end;
            if (script.run(new ScriptLine(number, source.substring(start, end)))) {
                listener.ran(number, emulator.nanos());
            }
        }
    }

    private boolean run(ScriptLine next) {
        line = next;
        nibbles = false;
        boolean any = line.hasNext();
        var selection = new ScriptSelection(bus, line);
        if (line.peek(2).length() > 0 && isBit(line.peek(0)) && isBit(line.peek(1))) {
            tableRow();
        }
        while (line.hasNext()) {
            if (!selection.take()) {
                step();
            }
        }
        bus.endLine();
        return any;
    }

    private void step() {
        boolean first = line.atStart();
        String word = line.take();
        switch (first && word.equals("c") ? "cmd" : first && word.equals("d") ? "data" : word) {
            case "cmd", "command", "commands", "instruction", "instructions" -> writeTo(false);
            case "data", "text" -> writeTo(true);
            case "nibble", "nibbles" -> {
                requireCharacters("nibbles");
                nibbles = true;
            }
            case "4-bit", "4bit" -> {
                requireCharacters("a 4-bit bus");
                bus.dataBits = 4;
            }
            case "8-bit", "8bit" -> bus.dataBits = 8;
            case "read" -> read(Wires.RS);
            case "status" -> read(0);
            case "wait", "delay" -> pause();
            case "autowait" -> autowait(line.take());
            case "version" -> version(line.take());
            case ":" -> {}
            default -> {
                if (word.charAt(0) == ScriptLine.QUOTE) {
                    text(word);
                } else {
                    number(word);
                }
            }
        }
    }

    private void writeTo(boolean data) {
        nibbles = false;
        bus.set(Wires.RS, data);
        bus.set(Wires.RW, false);
    }

    private void number(String word) {
        boolean half = ScriptNumbers.isFourBits(word);
        int value = ScriptNumbers.value(word);
        if (half && (nibbles || ScriptNumbers.isFourBits(line.peek(0)))) {
            value = ScriptNumbers.bits(nibbles ? word : word + line.take());
        }
        if (value < 0) {
            throw line.problem("'" + (word.length() > 20 ? word.substring(0, 20) + "..." : word)
                    + "' is not a hex byte, a text in quotes, or one of cmd, data, nibble, select, wait, read and"
                    + " status; a comment starts with #");
        } else if (nibbles && value > 0xF) {
            throw line.problem("'" + word + "' is more than a nibble; give one hex digit, or say cmd or data first");
        } else if ((bus.control & Wires.RW) != 0) {
            throw line.problem("RW is 1, so '" + word + "' cannot be written; use read or status, or set RW=0");
        }
        for (int times = repeats(); times > 0; times--) {
            send(value, nibbles);
        }
    }

    private void text(String word) {
        CharacterModule characters = requireCharacters("text");
        nibbles = false;
        bus.dataToEndOfLine();
        for (int times = repeats(); times > 0 && word.length() > 1; times--) {
            for (int at = 1; at < word.length(); at += Character.charCount(word.codePointAt(at))) {
                int code = characters.romTable().code(word.codePointAt(at));
                if (code < 0) {
                    throw line.problem("ROM " + characters.rom() + " has no '"
                            + word.substring(at, word.offsetByCodePoints(at, 1)) + "'; give a code instead");
                }
                send(code, false);
            }
        }
    }

    /** A row of an instruction table: RS, RW, then a byte, eight bits, or the four bits of one nibble. */
    private void tableRow() {
        bus.set(Wires.RS, line.take().equals("1"));
        boolean reading = line.take().equals("1");
        var rest = new StringBuilder();
        int words = 0;
        boolean hex = false;
        for (; line.hasNext(); words++) {
            hex |= line.peek(0).length() == 4 && !ScriptNumbers.isFourBits(line.peek(0));
            rest.append(line.take().replace('*', 'x'));
        }
        String digits = rest.toString();
        boolean half = words == 1 ? ScriptNumbers.isFourBits(digits) : words > 2 && digits.length() == 4;
        boolean binary = half || (words > 1 && digits.length() == 8 && !hex);
        int value = binary ? ScriptNumbers.bits(digits) : words == 1 ? ScriptNumbers.value(digits) : -1;
        if (value < 0 && !reading) {
            throw line.problem("a line that starts with two bits is a table row: RS, RW, then one byte, 8 bits or 4"
                    + " bits; write bytes with two digits, as in 01 00");
        } else if (half) {
            requireCharacters("nibbles");
        }
        bus.set(Wires.RW, reading);
        send(Math.max(value, 0), half);
        bus.set(Wires.RW, false);
    }

    private void read(int register) {
        int before = bus.control;
        bus.control = (before & ~Wires.RS) | register | Wires.RW;
        for (int times = repeats(); times > 0; times--) {
            send(0xFF, false);
        }
        bus.control = before;
    }

    private void send(int value, boolean nibble) {
        if (bus.pulses >= MOST_PULSES) {
            throw line.problem("a script may pulse E " + MOST_PULSES + " times at most");
        } else if ((bus.control & Wires.ENABLES) == 0) {
            throw line.problem("no controller is enabled; set E1=1 or E2=1");
        } else if (nibble) {
            bus.nibble(value);
        } else {
            bus.transfer(value);
        }
    }

    private int repeats() {
        int times = line.skip("*") ? ScriptNumbers.count(line.take()) : 1;
        if (times < 0) {
            throw line.problem("* is followed by a decimal count, as in 00*64");
        }
        return times;
    }

    private void pause() {
        String amount = line.take();
        double nanos = Quantity.nanos(amount);
        nanos = Double.isNaN(nanos) ? Quantity.nanos(amount + line.take()) : nanos;
        if (!(nanos <= LONGEST_WAIT)) {
            throw line.problem("a wait is a decimal number and s, ms, us or ns, up to an hour, as in wait 4.1 ms");
        }
        bus.pause(Math.round(nanos));
    }

    private void autowait(String state) {
        if (!state.equals("on") && !state.equals("off")) {
            throw line.problem("autowait is followed by on or off");
        }
        bus.waits = state.equals("on");
    }

    private void version(String version) {
        if (!version.equals("1")) {
            throw line.problem("this release reads scripts of version 1, not '" + version + "'");
        }
    }

    private CharacterModule requireCharacters(String what) {
        return Family.choose(module, characters -> characters, graphic -> {
            throw line.problem("only a character module takes " + what + ", and the " + graphic.name() + " is graphic");
        });
    }

    private static boolean isBit(String word) {
        return word.equals("0") || word.equals("1");
    }
}

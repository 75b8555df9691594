package dev.dotpanel.trace;

import dev.dotpanel.bus.Backpack;
import dev.dotpanel.bus.Pin;
import dev.dotpanel.connection.I2cAddresses;
import dev.dotpanel.emulator.CharacterEmulator;
import dev.dotpanel.emulator.Emulator;
import dev.dotpanel.emulator.Expander;
import dev.dotpanel.emulator.Finding;
import dev.dotpanel.emulator.Rule;
import dev.dotpanel.instruction.Hex;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Feeds one device's I2C traffic to an emulated backpack.
 *
 * <p>A capture does not say which device is the display, nor how its board is wired. So traffic is held back until one
 * device's, tried on a spare emulator behind each preset, makes sense there.
 */
final class BackpackFinder implements I2cDecoder.Listener {
    private static final int FIRST_TRIAL = 256;
    private static final int MOST_HELD = 1 << 18;
    private static final List<Rule> SIGNS_OF_A_WRONG_MAP =
            List.of(Rule.ADDRESS_HOLD, Rule.DATA_HOLD, Rule.TORN_BYTE, Rule.UNDEFINED_INSTRUCTION, Rule.FLOATING_WIRE);

    /** One device's events so far. */
    private static final class Traffic {
        long[] times = new long[FIRST_TRIAL];
        short[] events = new short[FIRST_TRIAL];
        int count;
        int written;

        void add(long nanos, int event) {
            if (count == times.length) {
                times = Arrays.copyOf(times, 2 * count);
                events = Arrays.copyOf(events, 2 * count);
            }
            times[count] = nanos;
            events[count++] = (short) event;
            written += event < I2cDecoder.START ? 1 : 0;
        }

        void playInto(Expander expander) {
            for (int i = 0; i < count; i++) {
                feed(expander, times[i], events[i]);
            }
        }
    }

    private final Emulator emulator;
    private final List<Backpack> presets;
    private final Map<Integer, Traffic> held = new TreeMap<>();
    private final boolean[] answered = new boolean[128];
    private final long sampleNanos;
    private int address;
    private Backpack backpack;
    private @Nullable Expander expander;

    /** The first preset is the one to fall back on. The address is -1 if it is not known. */
    BackpackFinder(Emulator emulator, List<Backpack> presets, int address, long sampleNanos) {
        this.emulator = emulator;
        this.presets = presets;
        this.address = address;
        this.sampleNanos = sampleNanos;
        backpack = presets.get(0);
    }

    @Override
    public void happened(long nanos, int device, int event) {
        answered[device] = true;
        if (address < 0 ? !I2cAddresses.isBackpacks(device) : device != address) {
            return;
        }
        if (expander != null) {
            feed(expander, nanos, event);
            return;
        }
        Traffic traffic = held.computeIfAbsent(device, any -> new Traffic());
        if (traffic.count < MOST_HELD) {
            traffic.add(nanos, event);
            if (traffic.count == traffic.times.length
                    && (recognise(device, traffic)
                            || (traffic.count == MOST_HELD && (address >= 0 || isUsual(device))))) {
                settle(device, traffic);
            }
        }
    }

    /** Plays what is still held, and tells of any guess that the user might not expect. */
    List<String> finish() {
        if (expander == null) {
            settleAtTheEnd();
        }
        List<Integer> others = new ArrayList<>();
        for (int device = 0; device < answered.length; device++) {
            if (answered[device] && device != address && I2cAddresses.isBackpacks(device)) {
                others.add(device);
            }
        }
        if (others.isEmpty() && backpack.equals(presets.get(0))) {
            return List.of();
        }
        return List.of("Read as the backpack " + backpack + " at 0x" + Hex.of(address)
                + (others.isEmpty() ? "." : ", ignoring " + I2cAddresses.names(others) + "."));
    }

    private void settleAtTheEnd() {
        int likeliest = -1;
        int most = 0;
        for (Map.Entry<Integer, Traffic> entry : held.entrySet()) {
            int device = entry.getKey();
            Traffic traffic = entry.getValue();
            if (traffic.count < MOST_HELD && recognise(device, traffic)) {
                settle(device, traffic);
                return;
            }
            int weight = traffic.written + (traffic.written > 0 && isUsual(device) ? MOST_HELD : 0);
            if (weight > most && traffic.count < MOST_HELD) {
                most = weight;
                likeliest = device;
            }
        }
        Traffic traffic = held.get(likeliest);
        if (traffic == null) {
            throw new IllegalArgumentException(nothingFound());
        }
        settle(likeliest, traffic);
    }

    private String nothingFound() {
        List<Integer> devices = new ArrayList<>();
        for (int device = 0; device < answered.length; device++) {
            if (answered[device]) {
                devices.add(device);
            }
        }
        return devices.isEmpty()
                ? "no I2C device answers in this capture; check that SCL and SDA are not swapped, and the address"
                : "nothing is written to a backpack" + (address < 0 ? "" : " at 0x" + Hex.of(address))
                        + "; choose with --address among the devices that answer: " + I2cAddresses.names(devices);
    }

    private boolean recognise(int device, Traffic traffic) {
        long best = 0;
        for (Backpack preset : presets) {
            boolean possible = preset.chip().canHaveAddress(device) || !I2cAddresses.isBackpacks(device);
            long score = possible || presets.size() == 1 ? score(preset, traffic) : 0;
            if (score > best) {
                best = score;
                backpack = preset;
            }
        }
        return best > 0;
    }

    private long score(Backpack preset, Traffic traffic) {
        Emulator spare =
                Rehearsal.of(emulator.module(), sampleNanos, fresh -> traffic.playInto(fresh.expander(preset)));
        long score = spare.writes();
        for (Finding finding : spare.findings()) {
            score -= SIGNS_OF_A_WRONG_MAP.contains(finding.rule()) ? 3 * finding.count() : 0;
        }
        if (spare instanceof CharacterEmulator character
                && preset.bit(Pin.D0) < 0
                && character.controller(0).dataBits() != 4) {
            return 0;
        }
        // Traffic for a chip with registers or control bytes can pass for a PCF8574's, but never the other way round.
        return preset.chip() == Backpack.Chip.PCF8574 ? score : 2 * score;
    }

    private void settle(int device, Traffic traffic) {
        address = device;
        expander = emulator.expander(backpack);
        traffic.playInto(expander);
        held.clear();
    }

    private static void feed(Expander expander, long nanos, int event) {
        switch (event) {
            case I2cDecoder.START -> expander.start();
            case I2cDecoder.READ -> expander.read(nanos);
            default -> expander.write(nanos, event);
        }
    }

    private static boolean isUsual(int address) {
        return address == 0x27 || address == 0x3F;
    }
}

package dev.dotpanel.ui;

import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;

/** Values that stand in a row, and are edited by stepping along it. */
sealed interface Range<T> extends Values<T> {
    T value(int index);

    int indexOf(T value);

    /** The highest index. */
    int last();

    /** The index so many steps up, or down if negative. */
    default int step(int index, int steps) {
        return Math.floorMod(index + steps, last() + 1);
    }

    /** The steps that a press of left or right takes. */
    default int sidewaysSteps() {
        return 1;
    }

    default boolean isNumber() {
        return false;
    }

    @Override
    default T nearest(T value) {
        return value(indexOf(value));
    }

    @Override
    default ValueEditor<T> editor(Setting<T> setting) {
        return new StepEditor<>(setting, this);
    }

    record Toggle() implements Range<Boolean> {
        @Override
        public Boolean value(int index) {
            return index == 1;
        }

        @Override
        public int indexOf(Boolean value) {
            return value ? 1 : 0;
        }

        @Override
        public int last() {
            return 1;
        }

        @Override
        public String text(Boolean value) {
            return value ? "On" : "Off";
        }

        @Override
        public Boolean decode(String text) {
            return switch (text.toLowerCase(Locale.ROOT)) {
                case "on", "true", "yes", "1" -> true;
                case "off", "false", "no", "0" -> false;
                default -> throw new IllegalArgumentException("On or Off");
            };
        }
    }

    record Options<T>(String label, List<T> options) implements Range<T> {
        @Override
        public T value(int index) {
            return options.get(index);
        }

        @Override
        public int indexOf(T value) {
            int index = options.indexOf(value);
            if (index < 0) {
                throw new IllegalArgumentException(value + " is not one of " + options + ", the options of \"" + label
                        + "\". To load saved values, use Menu.keepIn: it gives an option that is gone its default.");
            }
            return index;
        }

        @Override
        public int last() {
            return options.size() - 1;
        }

        @Override
        public String text(T value) {
            return value.toString();
        }

        /** An enum's name stays the same when its text is translated. */
        @Override
        public String encode(T value) {
            return value instanceof Enum<?> constant ? constant.name() : text(value);
        }

        @Override
        public T decode(String text) {
            T close = null;
            for (T option : options) {
                if (encode(option).equals(text)) {
                    return option;
                }
                boolean matches =
                        encode(option).equalsIgnoreCase(text) || text(option).equalsIgnoreCase(text);
                close = close == null && matches ? option : close;
            }
            if (close == null) {
                throw new IllegalArgumentException("one of " + options);
            }
            return close;
        }
    }

    /** Counted in units of the last decimal place, so that 0.1 three times is 0.3. */
    record Numbers<T extends Number>(double first, double step, int last, double units, DoubleFunction<T> box)
            implements Range<T> {
        private static final double FINEST = 1e6;
        private static final double LARGEST = 1e15;

        static <T extends Number> Numbers<T> of(double min, double max, double step, DoubleFunction<T> box) {
            double units = 1;
            while (units < FINEST && !(isWhole(min * units) && isWhole(step * units))) {
                units *= 10;
            }
            double first = Math.rint(min * units);
            double size = Math.rint(step * units);
            double last = Math.floor((max * units - first) / size + 1e-6);
            if (!(min <= max && size >= 1 && last < Integer.MAX_VALUE && Math.max(-min, max) * units < LARGEST)) {
                throw new IllegalArgumentException("A number needs a min no greater than its max, a step of at least "
                        + "0.000001, under 2^31 steps and at most 15 digits, not " + min + " to " + max + " by "
                        + step);
            }
            return new Numbers<>(first, size, (int) Math.max(0, last), units, box);
        }

        private static boolean isWhole(double value) {
            return Math.abs(value - Math.rint(value)) < 1e-7;
        }

        @Override
        public T value(int index) {
            return box.apply((first + index * step) / units);
        }

        @Override
        public int indexOf(T value) {
            return indexNear(value.doubleValue());
        }

        /** One step past an end is not far: {@code set(get() + step)} relies on stopping there. */
        boolean isFarOutside(Number value) {
            double index = Math.rint((value.doubleValue() * units - first) / step);
            return index < -1 || index > last + 1.0;
        }

        int indexNear(double value) {
            if (Double.isNaN(value)) {
                throw new IllegalArgumentException("A setting cannot be " + value);
            }
            return (int) Math.max(0, Math.min(last, Math.rint((value * units - first) / step)));
        }

        @Override
        public String text(T value) {
            return decimal(first + indexOf(value) * step);
        }

        private String decimal(double inUnits) {
            long count = (long) inUnits;
            long one = (long) units;
            String whole = (count < 0 ? "-" : "") + Math.abs(count) / one;
            return one == 1
                    ? whole
                    : whole + "." + Long.toString(one + Math.abs(count) % one).substring(1);
        }

        @Override
        public T decode(String text) {
            // In a whole number a comma may group thousands, so it is taken for a decimal point only in the others.
            double number = parse((units > 1 ? text.replace(',', '.') : text).replace('−', '-'));
            if (Double.isNaN(number) || Math.abs(value(indexNear(number)).doubleValue() - number) * units > 1e-3) {
                throw new IllegalArgumentException("a number from " + decimal(first) + " to "
                        + decimal(first + last * step) + " in steps of " + decimal(step));
            }
            return value(indexNear(number));
        }

        /** Not-a-number unless the text is a plain decimal. Java alone would also take "2f" and "0x1p3". */
        private static double parse(String text) {
            for (int i = 0; i < text.length(); i++) {
                if ("0123456789+-.eE".indexOf(text.charAt(i)) < 0) {
                    return Double.NaN;
                }
            }
            try {
                return Double.parseDouble(text);
            } catch (NumberFormatException notANumber) {
                return Double.NaN;
            }
        }

        @Override
        public int step(int index, int steps) {
            return index + Math.max(-index, Math.min(last - index, steps));
        }

        @Override
        public int sidewaysSteps() {
            return last > 100 ? 10 : 1;
        }

        @Override
        public boolean isNumber() {
            return true;
        }
    }
}

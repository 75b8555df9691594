package dev.dotpanel.ui;

import java.util.List;
import java.util.function.DoubleFunction;

/** The values that a setting can take, by index. */
sealed interface Range<T> {
    T value(int index);

    String text(int index);

    int indexOf(T value);

    /** The index so many steps up, or down if negative. */
    int step(int index, int steps);

    /** The steps that a press of left or right takes. */
    default int stride() {
        return 1;
    }

    record Toggle() implements Range<Boolean> {
        @Override
        public Boolean value(int index) {
            return index == 1;
        }

        @Override
        public String text(int index) {
            return index == 1 ? "On" : "Off";
        }

        @Override
        public int indexOf(Boolean value) {
            return value ? 1 : 0;
        }

        @Override
        public int step(int index, int steps) {
            return 1 - index;
        }
    }

    record Options<T>(List<T> options) implements Range<T> {
        @Override
        public T value(int index) {
            return options.get(index);
        }

        @Override
        public String text(int index) {
            return value(index).toString();
        }

        @Override
        public int indexOf(T value) {
            int index = options.indexOf(value);
            if (index < 0) {
                throw new IllegalArgumentException(value + " is not one of " + options);
            }
            return index;
        }

        @Override
        public int step(int index, int steps) {
            return Math.floorMod(index + steps, options.size());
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
        public String text(int index) {
            long count = (long) (first + index * step);
            long one = (long) units;
            String whole = (count < 0 ? "-" : "") + Math.abs(count) / one;
            return one == 1
                    ? whole
                    : whole + "." + Long.toString(one + Math.abs(count) % one).substring(1);
        }

        @Override
        public int indexOf(T value) {
            if (Double.isNaN(value.doubleValue())) {
                throw new IllegalArgumentException("A setting cannot be " + value);
            }
            return (int) Math.max(0, Math.min(last, Math.rint((value.doubleValue() * units - first) / step)));
        }

        @Override
        public int step(int index, int steps) {
            return index + Math.max(-index, Math.min(last - index, steps));
        }

        @Override
        public int stride() {
            return last > 100 ? 10 : 1;
        }
    }
}

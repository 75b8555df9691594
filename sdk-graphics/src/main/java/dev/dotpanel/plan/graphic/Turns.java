package dev.dotpanel.plan.graphic;

/** Turns pictures in the layout of {@code Canvas.copyBits}, whose sides are multiples of 32. */
public final class Turns {
    private final int[] block = new int[32];

    /** Turns a picture of this size clockwise by 0 to 3 quarters. */
    public void turn(int[] from, int width, int height, int quarters, int[] into) {
        if (quarters % 2 == 0) {
            for (int i = 0; i < from.length; i++) {
                into[i] = quarters == 0 ? from[i] : Integer.reverse(from[from.length - 1 - i]);
            }
            return;
        }
        for (int top = 0; top < height; top += 32) {
            for (int left = 0; left < width; left += 32) {
                System.arraycopy(from, top / 32 * width + left, block, 0, 32);
                transpose();
                for (int y = 0; y < 32; y++) {
                    if (quarters == 1) {
                        into[left / 32 * height + height - 1 - top - y] = block[y];
                    } else {
                        into[(width - 1 - left) / 32 * height + top + y] = Integer.reverse(block[y]);
                    }
                }
            }
        }
    }

    /** Swaps the two off-diagonal quarters of each square, from the whole block down to squares of two. */
    private void transpose() {
        for (int size = 16, mask = 0x0000FFFF; size > 0; size >>= 1, mask ^= mask << size) {
            for (int i = 0; i < 32; i++) {
                if ((i & size) == 0) {
                    int different = (block[i] >>> size ^ block[i + size]) & mask;
                    block[i] ^= different << size;
                    block[i + size] ^= different;
                }
            }
        }
    }
}

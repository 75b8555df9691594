package dev.dotpanel.render;

import dev.dotpanel.emulator.Glass;

/** How far each dot has turned, from 0 to 255, on its way to the level that it is driven at. */
final class Crystal {
    private final int width;
    private final int height;
    private final int[] driven;
    private final float[] turned;
    private boolean moving;

    Crystal(int width, int height) {
        this.width = width;
        this.height = height;
        driven = new int[width * height];
        turned = new float[width * height];
    }

    void drive(Glass glass) {
        if (glass.width() != width || glass.height() != height) {
            throw new IllegalArgumentException(
                    "The glass is " + glass.width() + "x" + glass.height() + ", not " + width + "x" + height);
        }
        for (int y = 0, i = 0; y < height; y++) {
            for (int x = 0; x < width; x++, i++) {
                int level = glass.level(x, y);
                moving |= level != driven[i];
                driven[i] = level;
            }
        }
    }

    /** Lets time pass, and says whether anything may have turned. */
    boolean advance(double millis, Lag lag) {
        if (!moving) {
            return false;
        }
        float leftOn = lag.leftOfTurningOn(millis);
        float leftOff = lag.leftOfTurningOff(millis);
        moving = false;
        for (int i = 0; i < driven.length; i++) {
            float way = driven[i] - turned[i];
            if (way != 0) {
                float left = way * (way > 0 ? leftOn : leftOff);
                boolean there = left < 1.5f && left > -1.5f;
                turned[i] = there ? driven[i] : driven[i] - left;
                moving |= !there;
            }
        }
        return true;
    }

    boolean isMoving() {
        return moving;
    }

    int turned(int dot) {
        return (int) turned[dot];
    }
}

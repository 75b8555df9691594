package dev.dotpanel.ui;

import dev.dotpanel.canvas.Bitmap;
import dev.dotpanel.canvas.Canvas;
import dev.dotpanel.canvas.Glyph;
import dev.dotpanel.canvas.TextScreen;
import java.util.List;

/**
 * Small pictures for character and graphic modules. On a canvas an icon is 7 dots high, like a capital letter, and is enlarged up to four times if its place
 * has room. On a text screen it is one cell, and takes one CG RAM glyph. It is drawn in the middle of its place.
 */
public enum Icon implements Widget {
    /** Play. */
    PLAY('>'),
    /** Pause. */
    PAUSE('='),
    /** Stop. */
    STOP('#'),
    /** Record. */
    RECORD('o'),
    /** The track before. */
    PREVIOUS('<'),
    /** The next track. */
    NEXT('>'),
    /** Rewind. */
    REWIND('<'),
    /** Fast forward. */
    FAST_FORWARD('>'),
    /** Eject. */
    EJECT('^'),
    /** Repeat. */
    REPEAT('R'),
    /** Shuffle. */
    SHUFFLE('X'),
    /** A loudspeaker. */
    VOLUME('<'),
    /** A loudspeaker with a cross. */
    MUTE('x'),
    /** Notes. */
    MUSIC('#'),
    /** An empty battery. */
    BATTERY_EMPTY('0'),
    /** A battery that is a quarter full. */
    BATTERY_LOW('1'),
    /** A battery that is half full. */
    BATTERY_HALF('2'),
    /** A battery that is three quarters full. */
    BATTERY_HIGH('3'),
    /** A full battery. */
    BATTERY_FULL('4'),
    /** A flash of lightning. */
    CHARGING('+'),
    /** No bars of signal. */
    SIGNAL_NONE('0'),
    /** One bar of signal. */
    SIGNAL_LOW('1'),
    /** Two bars of signal. */
    SIGNAL_MEDIUM('2'),
    /** Three bars of signal. */
    SIGNAL_FULL('3'),
    /** A wireless network. */
    WIFI('W'),
    /** A wired network. */
    NETWORK('N'),
    /** An exclamation mark in a triangle. */
    WARNING('!'),
    /** The letter i in a disc. */
    INFO('i'),
    /** A tick. */
    CHECK('v'),
    /** A cross. */
    CROSS('x'),
    /** An arrow that points up. */
    ARROW_UP('^'),
    /** An arrow that points down. */
    ARROW_DOWN('v'),
    /** An arrow that points left. */
    ARROW_LEFT('<'),
    /** An arrow that points right. */
    ARROW_RIGHT('>'),
    /** A closed padlock. */
    LOCK('*'),
    /** An open padlock. */
    UNLOCK('-'),
    /** A house. */
    HOME('H'),
    /** A cogwheel. */
    SETTINGS('*'),
    /** The sign of a power switch. */
    POWER('O'),
    /** A clock. */
    CLOCK('@'),
    /** A bell. */
    BELL('A'),
    /** A folder. */
    FOLDER('/'),
    /** A thermometer. */
    THERMOMETER('T'),
    /** A drop of water. */
    DROP('d'),
    /** A fan. */
    FAN('%'),
    /** A heart. */
    HEART('v');

    private static final int LARGEST_SCALE = 4;

    private final char standIn;

    Icon(char standIn) {
        this.standIn = standIn;
    }

    /** The battery that is nearest to a charge from 0 to 1. */
    public static Icon battery(double fraction) {
        return List.of(BATTERY_EMPTY, BATTERY_LOW, BATTERY_HALF, BATTERY_HIGH, BATTERY_FULL)
                .get(Fractions.dots(fraction, 4));
    }

    /** The bars that are nearest to a strength of signal from 0 to 1. */
    public static Icon signal(double fraction) {
        return List.of(SIGNAL_NONE, SIGNAL_LOW, SIGNAL_MEDIUM, SIGNAL_FULL).get(Fractions.dots(fraction, 3));
    }

    /** The dots for a canvas. */
    public Bitmap bitmap() {
        return IconDots.bitmap(name());
    }

    /** The dots for a cell of a text screen. When CG RAM is full, an ASCII character stands in. */
    public Glyph glyph() {
        return IconDots.glyph(name()).orElse(standIn);
    }

    @Override
    public void draw(Canvas canvas) {
        Bitmap dots = bitmap();
        int scale = Math.min(Math.min(canvas.width() / dots.width(), canvas.height() / dots.height()), LARGEST_SCALE);
        dots = scale > 1 ? dots.scaled(scale) : dots;
        canvas.bitmap(dots, (canvas.width() - dots.width()) / 2, (canvas.height() - dots.height()) / 2);
    }

    @Override
    public void draw(TextScreen screen) {
        screen.glyph(glyph(), (screen.columns() - 1) / 2, (screen.rows() - 1) / 2);
    }
}

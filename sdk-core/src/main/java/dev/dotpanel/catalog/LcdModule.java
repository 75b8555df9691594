package dev.dotpanel.catalog;

/** An LCD module: a screen and its controller chips on one board. Immutable; {@link Modules} has the catalog. */
public sealed interface LcdModule permits CharacterModule, GraphicModule {
    /** The name from which {@link Modules#named} makes this module again, except for its look and timing. */
    String name();

    /** One line for a list of modules. */
    String description();

    /** The width in dots, not counting gaps between cells. */
    int width();

    /** The height in dots, not counting gaps between cells. */
    int height();

    /** How many controller chips share the bus. */
    int controllers();

    /** The controllers' typical clock in hertz, from which their busy times follow. */
    int oscillator();

    /** What the datasheet demands of the bus. */
    BusTiming timing();

    /** The size and colour of the dots. */
    Look look();
}

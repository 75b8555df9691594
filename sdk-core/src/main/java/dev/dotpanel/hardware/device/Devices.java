package dev.dotpanel.hardware.device;

import dev.dotpanel.bus.I2cPort;

/** A library's I2C devices and GPIOs. A failure is whatever exception the library throws. */
public interface Devices {
    /** Starts as much of the library as I2C needs. */
    void startI2c();

    /** Opens a device; its clock is not used. */
    I2cPort device(int bus, int address);

    Line.Output output(int gpio, boolean high);

    /** An input, with a pull-up if it is a contact's. Only a contact reports its edges. */
    Line.Input input(int gpio, boolean contact);
}

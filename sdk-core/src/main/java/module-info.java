/** The catalog of modules, their drivers and emulators, traces, and the ways to real hardware. */
module dev.dotpanel.core {
    requires static com.pi4j;
    requires static diozero.core;
    requires static org.jspecify;

    exports dev.dotpanel.bus;
    exports dev.dotpanel.catalog;
    exports dev.dotpanel.driver;
    exports dev.dotpanel.emulator;
    exports dev.dotpanel.hardware;
    exports dev.dotpanel.input;
    exports dev.dotpanel.trace;
    exports dev.dotpanel.instruction to
            dev.dotpanel.graphics;
    exports dev.dotpanel.textfile to
            dev.dotpanel.graphics;
}

/** Displays, and what is drawn on them: canvas, fonts, widgets and assets, with previews and test aids. */
module dev.dotpanel.graphics {
    requires transitive dev.dotpanel.core;
    requires java.desktop;
    requires static org.jspecify;

    exports dev.dotpanel.asset;
    exports dev.dotpanel.canvas;
    exports dev.dotpanel.display;
    exports dev.dotpanel.font;
    exports dev.dotpanel.screen;
    exports dev.dotpanel.testing;
    exports dev.dotpanel.ui;

    uses dev.dotpanel.host.Host;

    provides dev.dotpanel.host.Host with
            dev.dotpanel.preview.LocalHost;
}

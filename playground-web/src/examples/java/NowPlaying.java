import dev.dotpanel.catalog.Modules;
import dev.dotpanel.display.TextDisplay;
import dev.dotpanel.ui.Label;
import dev.dotpanel.ui.Layout;
import dev.dotpanel.ui.Marquee;
import dev.dotpanel.ui.ProgressBar;
import dev.dotpanel.ui.Widget;

/**
 * Marquee. A title too long for 16 cells goes round, over a bar that grows a dot at a time. The
 * same widgets draw on graphic modules too.
 */
public class NowPlaying {
    static final String TITLE = "Dvořák: Symphony No. 9, From the New World";
    static final int LENGTH_SECONDS = 45;

    public static void main(String[] args) {
        try (var lcd = TextDisplay.open(Modules.L1672)) {
            while (lcd.nextFrame(10)) {
                long played = (lcd.millis() + 17_000) % (LENGTH_SECONDS * 1000);
                String time = (played < 10_000 ? "0:0" : "0:") + played / 1000;

                Widget top = Layout.columns(2, Layout.REST).with(Label.of("♪"), Marquee.of(TITLE));
                Widget bottom = Layout.columns(5, Layout.REST)
                        .with(Label.of(time), ProgressBar.of(played / 1000.0 / LENGTH_SECONDS));
                lcd.draw(Layout.rows(1, 1).with(top, bottom));
            }
        }
    }
}

import static dev.dotpanel.ui.Layout.size;

import dev.dotpanel.catalog.Modules;
import dev.dotpanel.display.Display;
import dev.dotpanel.font.Fonts;
import dev.dotpanel.input.Key;
import dev.dotpanel.screen.Screens;
import dev.dotpanel.ui.*;
import java.time.Duration;

/**
 * Music player. OK pauses, and up and down set the volume. Right or a long OK opens a library of
 * 5,000 songs. Change G1216 to L2034 for the 20x4 version.
 */
public class MusicPlayer {
    record Song(String artist, String title, int seconds) {}

    static final Song[] SONGS = {
        new Song("Claude Debussy", "Clair de lune", 305),
        new Song("Antonín Dvořák", "Symphony No. 9, From the New World: Largo", 742),
        new Song("Чайковский", "Щелкунчик", 412),
        new Song("Erik Satie", "Gymnopédie No. 1", 188),
        new Song("Edvard Grieg", "Morgenstemning i ørkenen", 251)
    };

    Song song = SONGS[0];
    int index;
    int elapsed = 83;
    int volume = 40;
    boolean playing = true;

    public static void main(String[] args) {
        try (var display = Display.open(args.length > 0 ? Modules.named(args[0]) : Modules.G1216)) {
            new MusicPlayer().run(new Screens(display));
        }
    }

    void run(Screens screens) {
        var library = new ListView("Library", () -> 5000, i -> SONGS[i % SONGS.length].title());
        library.onChoose(chosen -> {
            play(chosen);
            screens.back();
        });
        screens.every(Duration.ofSeconds(1), () -> {
            if (playing && ++elapsed > song.seconds()) {
                play((index + 1) % 5000);
            }
        });
        Screen clock = () -> BigDigits.of(time(System.currentTimeMillis() / 60_000 % 1440)); // UTC
        screens.darkenAfter(Duration.ofMinutes(1), clock);
        screens.run(Screen.of(this::nowPlaying)
                .on(Key.OK, () -> playing = !playing)
                .on(Key.RIGHT, () -> screens.push(library.select(index)))
                .onLongPress(Key.OK, () -> screens.push(library.select(index)))
                .onAdjust(step -> screens.popup(turnVolume(2 * step))));
    }

    void play(int chosen) {
        index = chosen;
        song = SONGS[index % SONGS.length];
        elapsed = 0;
        playing = true;
    }

    Widget turnVolume(int change) {
        volume = Math.max(0, Math.min(100, volume + change));
        Widget label = Row.of("Volume", volume).icon(volume == 0 ? Icon.MUTE : Icon.VOLUME);
        return Layout.rows(Layout.REST, size(7, 1)).with(label, ProgressBar.of(volume, 100));
    }

    Widget nowPlaying() {
        Icon state = playing ? Icon.PLAY : Icon.PAUSE;
        return Layout.rows(size(18, 1), Layout.REST, size(7, 1), size(14, 1))
                .with(
                        Marquee.of(song.title()).font(Fonts.BOLD_12),
                        Marquee.of(song.artist()).font(Fonts.SANS_12),
                        ProgressBar.of(elapsed, song.seconds()),
                        Row.of(time(elapsed), time(song.seconds())).icon(state));
    }

    static String time(long seconds) {
        return seconds / 60 + ":" + seconds % 60 / 10 + seconds % 10;
    }
}

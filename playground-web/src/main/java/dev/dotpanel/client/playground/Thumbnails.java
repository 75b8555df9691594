package dev.dotpanel.client.playground;

import dev.dotpanel.client.dom.Dom;
import dev.dotpanel.client.dom.Origin;
import dev.dotpanel.client.editor.Problem;
import dev.dotpanel.client.history.Moment;
import dev.dotpanel.client.panel.GlassView;
import dev.dotpanel.client.panel.Sketch;
import dev.dotpanel.client.panel.Workers;
import dev.dotpanel.emulator.Emulator;
import java.util.ArrayDeque;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.html.HTMLElement;

/** Pictures the examples by running each for a moment, a few at a time, once its card comes into view. */
final class Thumbnails {
    private static final int AT_ONCE = 4;
    private static final long RUN_NANOS = 700_000_000;

    private final ArrayDeque<HTMLElement> waiting = new ArrayDeque<>();
    private int running;

    void watch(HTMLElement card) {
        Dom.onScreen(card, visible -> {
            if (visible && !card.hasAttribute("data-pictured")) {
                card.setAttribute("data-pictured", "");
                waiting.add(card);
                startMore();
            }
        });
    }

    private void startMore() {
        while (running < AT_ONCE && !waiting.isEmpty()) {
            running++;
            HTMLElement card = waiting.remove();
            var sitting = new Sitting(new GlassView(card.querySelector(".panel")));
            Origin.get(GalleryEntry.of(card).scriptUrl(), response -> {
                if (response.status() == 200) {
                    sitting.sketch = new Sketch(Workers.running(response.text()), sitting);
                } else {
                    sitting.ended();
                }
            });
        }
    }

    private final class Sitting implements Sketch.Listener {
        private final GlassView glass;
        private @Nullable Sketch sketch;
        private @Nullable Emulator emulator;

        Sitting(GlassView glass) {
            this.glass = glass;
        }

        @Override
        public void opened(int display, Emulator opened) {
            emulator = display == 0 ? opened : emulator;
        }

        @Override
        public void advanced(int display, boolean endsFrame) {
            Emulator driven = emulator;
            if (driven != null && sketch != null) {
                glass.show(() -> Moment.of(driven), true);
                if (driven.nanos() >= RUN_NANOS) {
                    sketch.stop();
                    ended();
                }
            }
        }

        @Override
        public void printed(String text, boolean error) {}

        @Override
        public void failed(Problem problem) {}

        @Override
        public void ended() {
            running--;
            startMore();
        }
    }
}

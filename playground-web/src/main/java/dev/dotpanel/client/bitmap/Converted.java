package dev.dotpanel.client.bitmap;

import dev.dotpanel.client.dom.Json;
import java.util.ArrayList;
import java.util.List;

/**
 * What the job has made of a file.
 *
 * @param frames the picture, an animation's pictures, or a text in the font, each as the rows of a {@link Grid}
 * @param millis how long each frame is shown
 * @param java what to paste; empty for a still picture, whose Java follows the dots as they are edited
 * @param sketch a whole program that shows it; empty likewise
 * @param note what the visitor should know
 */
public record Converted(List<String> frames, List<Integer> millis, String java, String sketch, String note) {
    private static final String BLANK = "................\n".repeat(8);

    static Converted still(String rows, String note) {
        return new Converted(List.of(rows), List.of(0), "", "", note);
    }

    /** Nothing can be shown until the visitor has answered. */
    static Converted asking(String question) {
        return still(BLANK, question);
    }

    static Converted of(Json message) {
        var frames = new ArrayList<String>();
        var millis = new ArrayList<Integer>();
        for (int i = 0; i < message.number("count"); i++) {
            frames.add(message.text("frame" + i));
            millis.add((int) message.number("millis" + i));
        }
        return new Converted(frames, millis, message.text("java"), message.text("sketch"), message.text("note"));
    }

    Json toJson() {
        Json message = Json.object().with("count", frames.size());
        for (int i = 0; i < frames.size(); i++) {
            message.with("frame" + i, frames.get(i)).with("millis" + i, millis.get(i));
        }
        return message.with("java", java).with("sketch", sketch).with("note", note);
    }
}

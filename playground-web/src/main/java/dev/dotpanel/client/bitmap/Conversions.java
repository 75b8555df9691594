package dev.dotpanel.client.bitmap;

import dev.dotpanel.canvas.Bitmap;
import dev.dotpanel.canvas.Canvas;
import dev.dotpanel.client.work.Work;
import dev.dotpanel.codegen.JavaNames;
import dev.dotpanel.codegen.JavaSource;
import dev.dotpanel.font.Font;
import dev.dotpanel.fontfile.Specimen;
import dev.dotpanel.imagefile.Frames;
import dev.dotpanel.raster.Halftone;
import java.util.ArrayList;
import java.util.List;

/** Makes dots, Java and a note of an image or a font. */
final class Conversions {
    /** The text of a font is shown as its sketch shows it. */
    private static final int TEXT_WIDTH = 128;

    private Conversions() {}

    static Converted ofImage(String name, Frames image, Halftone halftone, int threshold) {
        List<Bitmap> frames = image.rasters().stream()
                .map(raster -> raster.toBitmap(halftone, threshold))
                .toList();
        var notes = new ArrayList<String>();
        for (String note : image.notes()) {
            notes.add(note.replace(" with --array", " above"));
        }
        notes.add(image.whyEmpty(halftone, threshold, "the switch \"Light is on\"", "a darkness of"));
        if (frames.size() == 1) {
            return Converted.still(frames.get(0).toString(), sentences(notes));
        }
        String sketch = JavaSource.sketch(JavaNames.type(name, "Animation"), frames, image.millis());
        notes.add(0, "an animation of " + frames.size() + " frames");
        notes.add(tooLarge(sketch, "make the picture smaller"));
        return new Converted(
                frames.stream().map(Bitmap::toString).toList(),
                image.millis(),
                JavaSource.constants(name, frames, image.millis()),
                sketch,
                sentences(notes));
    }

    /** The font holds only the glyphs that are wanted. */
    static Converted ofFont(String name, Font font, String text) {
        List<String> lines = font.wrap(text, TEXT_WIDTH);
        Canvas canvas = Canvas.create(TEXT_WIDTH, Math.min(Grid.TALLEST, Math.max(1, lines.size()) * font.height()));
        canvas.text(String.join("\n", lines), 0, 0, font);
        String sketch = JavaSource.sketch(JavaNames.type(name, "Font"), font, text);
        int count = 0;
        for (int codePoint = 0; codePoint <= Character.MAX_CODE_POINT; codePoint++) {
            count += font.has(codePoint) ? 1 : 0;
        }
        String lacking = Specimen.lacking(font, text);
        List<String> notes = List.of(
                "kept " + count + (count == 1 ? " glyph, " : " glyphs, ") + font.height() + " dots high",
                lacking.isEmpty() ? "" : "the font has no glyph of " + lacking,
                tooLarge(sketch, "keep fewer characters"));
        return new Converted(
                List.of(canvas.toBitmap().toString()),
                List.of(0),
                JavaSource.constant(name, font),
                sketch,
                sentences(notes));
    }

    private static String tooLarge(String sketch, String cure) {
        return sketch.length() <= Work.MOST_BYTES
                ? ""
                : "the Java has " + sketch.length() / 1024 + " KB, and a sketch in the playground may have "
                        + Work.MOST_BYTES / 1024 + " KB; " + cure + " to run it here";
    }

    private static String sentences(List<String> notes) {
        var text = new StringBuilder();
        for (String note : notes) {
            if (!note.isEmpty()) {
                text.append(Character.toUpperCase(note.charAt(0))).append(note, 1, note.length());
                text.append(". ");
            }
        }
        return text.toString().strip();
    }
}

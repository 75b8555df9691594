package dev.dotpanel.codegen;

import dev.dotpanel.canvas.Bitmap;
import dev.dotpanel.font.Font;
import java.util.List;

/** Writes bitmaps and fonts as Java. No text from outside gets into the source except as an escaped literal. */
public final class JavaSource {
    /** Up to a whole panel, a bitmap is written as a picture that can be read and edited. */
    private static final int MOST_PICTURED = 192 * 64;

    private static final int LONGEST_SAMPLE = 500;
    private static final int LINE = 96;
    private static final String INDENT = "            ";

    private JavaSource() {}

    /** A declaration to paste into a class, such as {@code static final Bitmap LOGO = ...;}, for a file's name. */
    public static String constant(String name, Bitmap bitmap) {
        return "    static final Bitmap " + JavaNames.constant(name, "IMAGE") + " = " + expression(bitmap) + ";\n";
    }

    /** The declarations of an animation's frames and their times, to paste into a class. */
    public static String constants(String name, List<Bitmap> frames, List<Integer> millis) {
        return animation("    static final ", JavaNames.constant(name, "ANIMATION") + "_", frames, millis);
    }

    /** The declaration of a font, to paste into a class. */
    public static String constant(String name, Font font) {
        return "    static final Font " + JavaNames.constant(name, "FONT") + " = "
                + decoding("Font", font.encode(), INDENT) + ";\n";
    }

    /** A whole sketch that holds the bitmap and shows it. */
    public static String sketch(String className, Bitmap bitmap) {
        return sketch(
                className,
                "import dev.dotpanel.canvas.Bitmap;\n",
                "",
                "    /** " + bitmap.width() + " by " + bitmap.height() + " dots. */\n"
                        + "    public static final Bitmap BITMAP = " + expression(bitmap) + ";\n",
                bitmap.width(),
                INDENT + "display.draw(canvas -> canvas.bitmap(BITMAP, 0, 0));\n");
    }

    /** A whole sketch that holds the frames of an animation, each with its time, and plays them. */
    public static String sketch(String className, List<Bitmap> frames, List<Integer> millis) {
        return sketch(
                className,
                "import dev.dotpanel.canvas.Bitmap;\n",
                "import java.util.List;\n",
                animation("    public static final ", "", frames, millis),
                frames.get(0).width(),
                """
                            for (int i = 0; ; i = (i + 1) % FRAMES.size()) {
                                Bitmap frame = FRAMES.get(i);
                                display.draw(canvas -> canvas.bitmap(frame, 0, 0));
                                if (!display.sleep(MILLIS.get(i))) {
                                    return;
                                }
                            }
                """);
    }

    /** A whole sketch that holds the font and shows a text in it. */
    public static String sketch(String className, Font font, String text) {
        return sketch(
                className,
                "",
                "import dev.dotpanel.font.Font;\n",
                "    /** " + font.height() + " dots high. */\n    public static final Font FONT = "
                        + decoding("Font", font.encode(), INDENT) + ";\n",
                0,
                INDENT + "String text = " + literal(text) + ";\n"
                        + INDENT + "String lines = String.join(\"\\n\", FONT.wrap(text, 128));\n"
                        + INDENT + "display.draw(canvas -> canvas.text(lines, 0, 0, FONT));\n");
    }

    private static String animation(String modifiers, String prefix, List<Bitmap> frames, List<Integer> millis) {
        var fields = new StringBuilder(modifiers + "List<Bitmap> " + prefix + "FRAMES = List.of(");
        for (int i = 0; i < frames.size(); i++) {
            fields.append(i == 0 ? "\n" : ",\n").append(INDENT);
            fields.append(decoding("Bitmap", frames.get(i).encode(), INDENT + "        "));
        }
        fields.append(");\n\n    /** How long each frame is shown. */\n");
        fields.append(modifiers).append("List<Integer> ").append(prefix).append("MILLIS = List.of(");
        for (int i = 0; i < millis.size(); i++) {
            fields.append(i == 0 ? "" : ",").append(i % 16 == 0 ? "\n" + INDENT : " ");
            fields.append(millis.get(i));
        }
        return fields.append(");\n").toString();
    }

    /** In ASCII, which reads the same whatever encoding javac assumes, and no longer than a panel could show. */
    private static String literal(String text) {
        var literal = new StringBuilder("\"");
        for (int i = 0; i < Math.min(text.length(), LONGEST_SAMPLE); i++) {
            char c = text.charAt(i);
            if (c == '"' || c == '\\') {
                literal.append('\\').append(c);
            } else if (c == '\n') {
                literal.append("\\n");
            } else if (c < ' ') {
                // A Unicode escape of a line end would end the line before the literal is read.
                literal.append('\\').append(Integer.toOctalString(0x200 | c), 1, 4);
            } else if (c > '~') {
                literal.append("\\u").append(Integer.toHexString(0x10000 | c), 1, 5);
            } else {
                literal.append(c);
            }
        }
        return literal.append('"').toString();
    }

    private static String sketch(
            String className, String firstImport, String lastImport, String fields, int width, String drawing) {
        String usable = JavaNames.isUsable(className) ? className : JavaNames.type(className, "Asset");
        return firstImport
                + "import dev.dotpanel.catalog.Modules;\nimport dev.dotpanel.display.GraphicDisplay;\n"
                + lastImport
                // Only a public class has to be named as its file is.
                + (usable.equals(className) ? "\npublic " : "\n")
                + "class " + usable + " {\n"
                + fields
                + "\n    public static void main(String[] args) {\n"
                + "        try (var display = GraphicDisplay.open(Modules."
                + (width > 128 ? "KS0108_192X64" : "G1216") + ")) {\n"
                + drawing
                + "        }\n    }\n}\n";
    }

    private static String expression(Bitmap bitmap) {
        int dots = bitmap.width() * bitmap.height();
        if (dots == 0 || dots > MOST_PICTURED) {
            return decoding("Bitmap", bitmap.encode(), INDENT);
        }
        return "Bitmap.of(\"\"\"\n" + INDENT + bitmap.toString().replace("\n", "\n" + INDENT) + "\"\"\")";
    }

    /** Each part is one constant, just short enough for a class file, written as a sum of lines. */
    private static String decoding(String type, List<String> parts, String indent) {
        var call = new StringBuilder(type).append(".decode(");
        for (int i = 0; i < parts.size(); i++) {
            String part = parts.get(i);
            for (int at = 0; at < part.length(); at += LINE) {
                call.append(i > 0 && at == 0 ? ",\n" : "\n").append(indent).append(at == 0 ? "\"" : "+ \"");
                call.append(part, at, Math.min(part.length(), at + LINE)).append('"');
            }
        }
        return call.append(')').toString();
    }
}

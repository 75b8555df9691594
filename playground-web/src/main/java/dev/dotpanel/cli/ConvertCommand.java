package dev.dotpanel.cli;

import dev.dotpanel.asset.FontFile;
import dev.dotpanel.asset.ImageFile;
import dev.dotpanel.assetfile.AssetStream;
import dev.dotpanel.assetfile.UnknownFormatException;
import dev.dotpanel.canvas.Bitmap;
import dev.dotpanel.codegen.JavaNames;
import dev.dotpanel.codegen.JavaSource;
import dev.dotpanel.compiler.CompileService;
import dev.dotpanel.font.Font;
import dev.dotpanel.preview.PanelPng;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "convert", sortOptions = false, description = "Turns an image or a font into dots, Java or a PNG.")
@SuppressWarnings("NullAway.Init")
final class ConvertCommand implements Callable<Integer> {
    private static final String IMAGES = "PNG, JPEG, GIF, BMP, PBM, PGM, PPM, XBM, C array";
    private static final String FONTS = "BDF, PCF, PSF, Unifont .hex, TTF, OTF, Adafruit GFX, GLCD Font Creator";
    private static final Pattern OTHER_FORMAT =
            Pattern.compile("\\.(bmp|gif|jpe?g|p[bgp]m|xbm|svg|webp|ico|bdf|pcf|psf|hex|ttf|otf|[ch])$");

    enum Product {
        DOTS,
        JAVA,
        PNG
    }

    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "FILE", description = "An image (" + IMAGES + ") or a font (" + FONTS + ").")
    Path file;

    @Option(
            names = "--format",
            paramLabel = "F",
            description = "dots, java or png. Default: by OUT's extension, or dots.")
    @Nullable
    Product format;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            description = "The file to write, in place of standard output.")
    @Nullable
    Path output;

    @Mixin
    ImageOptions imageOptions;

    @Mixin
    FontOptions fontOptions;

    @Override
    public Integer call() throws IOException {
        if (output != null && Files.exists(output) && Files.isSameFile(output, file)) {
            throw new IllegalArgumentException(output + " is the input; choose another name for the output");
        }
        if (format() == Product.PNG && output == null) {
            throw new IllegalArgumentException("--format png needs a file to write: add -o OUT.png");
        }
        // Drawing an outline font would otherwise call on the desktop, which a stale DISPLAY makes fail.
        System.setProperty("java.awt.headless", "true");
        byte[] bytes = readOnce();
        ImageFile image = readAs(in -> imageOptions.read(in, file), bytes);
        FontFile font = image == null ? readAs(FontFile::read, bytes) : null;
        if (image != null) {
            refuseOptionsOf("fontOptions", "an image");
            convert(imageOptions.applyTo(image));
        } else if (font != null) {
            refuseOptionsOf("imageOptions", "a font");
            convert(fontOptions.toFont(font));
        } else {
            throw new IOException(file + ": neither an image (" + IMAGES + ") nor a font (" + FONTS + ")");
        }
        return Main.DONE;
    }

    /** The file may be a pipe. Enough is read for the readers to see that it is too large. */
    private byte[] readOnce() throws IOException {
        if (Files.isDirectory(file)) {
            throw new IOException(file + " is a folder");
        }
        try (InputStream in = Files.newInputStream(file)) {
            return in.readNBytes(AssetStream.MOST_BYTES + 1);
        }
    }

    /** Null if the file is not of that kind. */
    private <T> @Nullable T readAs(InputFile.FileParser<T> parser, byte[] bytes) throws IOException {
        try {
            return parser.from(new ByteArrayInputStream(bytes));
        } catch (UnknownFormatException e) {
            return null;
        } catch (IOException e) {
            throw new IOException(file + ": " + e.getMessage(), e);
        }
    }

    private void refuseOptionsOf(String mixin, String kind) {
        for (var option :
                spec.mixins().getOrDefault(mixin, CommandSpec.create()).options()) {
            if (spec.commandLine().getParseResult().hasMatchedOption(option.longestName())) {
                throw new IllegalArgumentException(option.longestName() + " does not apply: " + file + " is " + kind);
            }
        }
    }

    private void convert(ImageFile image) throws IOException {
        List<Bitmap> frames = image.toFrames();
        image.warnings().forEach(this::note);
        if (format() != Product.JAVA) {
            write(frames);
        } else if (frames.size() == 1) {
            writeJava(JavaSource.sketch(className("Image"), frames.get(0)));
        } else {
            var millis = image.delays().stream().map(delay -> (int) delay.toMillis());
            writeJava(JavaSource.sketch(className("Animation"), frames, millis.toList()));
        }
    }

    private void convert(Font font) throws IOException {
        String lacking = fontOptions.lackingIn(font);
        if (!lacking.isEmpty()) {
            note("the font has no glyph of " + lacking);
        }
        if (format() == Product.JAVA) {
            writeJava(JavaSource.sketch(className("Font"), font, fontOptions.sample(font)));
        } else {
            write(List.of(fontOptions.set(font)));
        }
    }

    /** Frames are parted by a blank line, as in a .frames file. */
    private void write(List<Bitmap> frames) throws IOException {
        if (format() == Product.PNG && output != null) {
            Files.write(output, PanelPng.encode(imageOf(frames.get(0))));
            if (frames.size() > 1) {
                note("only the first of " + frames.size() + " frames is in the PNG");
            }
        } else {
            write(frames.stream()
                    .map(frame -> frame.toString().replace('o', '.'))
                    .collect(Collectors.joining("\n")));
        }
    }

    /** A pixel to a dot. */
    private static BufferedImage imageOf(Bitmap bitmap) {
        boolean masked = bitmap.toString().contains("o");
        var image = new BufferedImage(
                bitmap.width(), bitmap.height(), masked ? BufferedImage.TYPE_INT_ARGB : BufferedImage.TYPE_BYTE_BINARY);
        for (int y = 0; y < bitmap.height(); y++) {
            for (int x = 0; x < bitmap.width(); x++) {
                int paper = masked && !bitmap.isOpaque(x, y) ? 0x00FFFFFF : 0xFFFFFFFF;
                image.setRGB(x, y, bitmap.isOn(x, y) ? 0xFF000000 : paper);
            }
        }
        return image;
    }

    private void writeJava(String source) throws IOException {
        write(source);
        if (source.length() > CompileService.SOURCE_LIMIT) {
            note("the source has " + source.length() / 1024 + " KB, and the playground takes "
                    + CompileService.SOURCE_LIMIT / 1024 + "; --text, --range or --fit make it smaller");
        }
    }

    private void write(String text) throws IOException {
        if (output == null) {
            spec.commandLine().getOut().print(text);
        } else {
            Files.writeString(output, text);
        }
    }

    private void note(String message) {
        spec.commandLine().getErr().println("dotpanel: " + message);
    }

    private Product format() {
        if (format != null) {
            return format;
        }
        String name = String.valueOf(output).toLowerCase(Locale.ROOT);
        if (OTHER_FORMAT.matcher(name).find()) {
            throw new IllegalArgumentException(
                    output + " names a format that convert does not write; end it in .png, .java or .txt");
        }
        return name.endsWith(".java") ? Product.JAVA : name.endsWith(".png") ? Product.PNG : Product.DOTS;
    }

    private String className(String kind) {
        String name = output == null ? "" : String.valueOf(output.getFileName());
        return name.endsWith(".java")
                ? name.substring(0, name.length() - ".java".length())
                : JavaNames.type(String.valueOf(file.getFileName()), kind);
    }
}

package dev.dotpanel.hardware.diozero;

import com.diozero.util.LibraryLoader;
import java.io.File;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Field;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Loads diozero's native library ahead of diozero. Its own loader first runs {@code lscpu} and starts a logger, which is
 * slow. It also goes by the kernel's processor and not by Java's, so under a 64-bit kernel a 32-bit Java gets nothing.
 */
final class NativeLibrary {
    private static final String NAME = "diozero-system-utils";

    private NativeLibrary() {}

    /** Returns false if it did not work. diozero then tries in its own way, which includes the library path. */
    @SuppressWarnings("LockOnNonEnclosingClassLiteral") // It is the lock that diozero loads under.
    static boolean load() {
        if (!"Linux".equals(System.getProperty("os.name"))
                || !Objects.equals(LibraryLoader.class.getClassLoader(), NativeLibrary.class.getClassLoader())) {
            return false; // native methods are looked for only in the libraries of their own class loader
        }
        synchronized (LibraryLoader.class) {
            try {
                Field field = LibraryLoader.class.getDeclaredField("LOADED_LIBRARIES");
                field.setAccessible(true);
                @SuppressWarnings("unchecked")
                var loaded = (Map<String, Boolean>) field.get(null);
                if (!loaded.getOrDefault(NAME, false)) {
                    String arch = System.getProperty("os.arch", "");
                    unpackAndLoad(folder(arch, arch.equals("arm") ? cpuInfo() : ""));
                    loaded.put(NAME, true);
                }
                return true;
            } catch (ReflectiveOperationException | IOException | RuntimeException | LinkageError e) {
                return false;
            }
        }
    }

    /** The folder in diozero's jar for Java's {@code os.arch} and the text of {@code /proc/cpuinfo}. */
    static String folder(String arch, String cpuInfo) {
        return "linux-".concat(!arch.equals("arm") ? arch : cpuInfo.contains("ARMv6") ? "armv6" : "armv7");
    }

    private static String cpuInfo() throws IOException {
        try (InputStream in = new FileInputStream("/proc/cpuinfo")) {
            return new String(in.readAllBytes(), StandardCharsets.ISO_8859_1);
        }
    }

    /** Not {@code createTempFile}, whose random name is slow to seed. Creating fails if the name is taken. */
    private static void unpackAndLoad(String folder) throws IOException {
        Path path = Path.of(System.getProperty("java.io.tmpdir"), "dotpanel-".concat(Long.toString(System.nanoTime())));
        var ownerOnly = Set.of(PosixFilePermission.OWNER_READ, PosixFilePermission.OWNER_WRITE);
        File file = Files.createFile(path, PosixFilePermissions.asFileAttribute(ownerOnly))
                .toFile();
        String resource = String.join("/", "", "lib", folder, "lib" + NAME + ".so");
        try (InputStream in = LibraryLoader.class.getResourceAsStream(resource)) {
            if (in == null) {
                throw new IOException(resource);
            }
            try (var out = new FileOutputStream(file)) {
                in.transferTo(out);
            }
            System.load(file.getAbsolutePath());
        } finally {
            Files.delete(path);
        }
    }
}

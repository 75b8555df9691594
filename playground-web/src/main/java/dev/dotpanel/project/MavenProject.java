package dev.dotpanel.project;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The files of a Maven project around one sketch. Dotpanel is in no public repository, so the project carries the SDK's
 * jars in a small repository of its own, and builds on a computer that has never seen Dotpanel.
 */
public final class MavenProject {
    /** The jars that go with the text files, each at its {@link #jarPath}. */
    public static final List<String> ARTIFACTS = List.of("sdk-core", "sdk-graphics");

    private final String name;
    private final String version;
    private final String source;
    private final Outline outline;

    /**
     * A project for this sketch, with this version of the SDK.
     *
     * @param name what its folder is called, or "" to name it after the sketch's class
     * @throws IllegalArgumentException if the sketch has no main method
     */
    public MavenProject(String name, String source, String version) {
        this.source = source;
        this.version = version;
        outline = Outline.of(source);
        this.name = artifactId(name.isEmpty() ? outline.fileName() : name);
    }

    /** Lower-case ASCII letters and digits, with a hyphen between words: MyClock and "my clock" give my-clock. */
    private static String artifactId(String words) {
        var id = new StringBuilder();
        char before = ' ';
        for (int i = 0; i < words.length(); i++) {
            char c = words.charAt(i);
            if (isPlain(c)) {
                boolean startsWord = !isPlain(before) || (Character.isUpperCase(c) && Character.isLowerCase(before));
                id.append(startsWord && id.length() > 0 ? "-" : "").append(Character.toLowerCase(c));
            }
            before = c;
        }
        return id.length() == 0 ? "app" : id.toString();
    }

    private static boolean isPlain(char c) {
        return c < 128 && Character.isLetterOrDigit(c);
    }

    /** The name of the project and of its jar. It is safe in a file name. */
    public String name() {
        return name;
    }

    /** Where the jar of one of the {@link #ARTIFACTS} goes. */
    public String jarPath(String artifact) {
        return inRepository(artifact) + ".jar";
    }

    private String inRepository(String artifact) {
        return "lib/dev/dotpanel/" + artifact + "/" + version + "/" + artifact + "-" + version;
    }

    /** Where the sketch goes. */
    public String sketchPath() {
        return "src/main/java/" + outline.folder() + outline.fileName() + ".java";
    }

    /** Every text file by its path, with a test that suits any sketch. */
    public Map<String, String> files() {
        String header = outline.packageName().isEmpty() ? "" : "package " + outline.packageName() + ";\n\n";
        return files(header + fill(ProjectTexts.ANY_TEST));
    }

    /** Every text file by its path, with this source as the test. */
    public Map<String, String> files(String test) {
        var files = new LinkedHashMap<String, String>();
        files.put("README.md", fill(ProjectTexts.README));
        files.put(".gitignore", "target/\n");
        files.put("pom.xml", fill(ProjectTexts.POM));
        files.put(sketchPath(), source);
        files.put("src/test/java/" + outline.folder() + outline.fileName() + "Test.java", test);
        files.put(inRepository("sdk-core") + ".pom", fill(ProjectTexts.CORE_POM));
        files.put(inRepository("sdk-graphics") + ".pom", fill(ProjectTexts.GRAPHICS_POM));
        return files;
    }

    /** Every value is a Java name, a version or an artifact's id, so none needs escaping. */
    private String fill(String text) {
        return text.replace("@NAME@", name)
                .replace("@VERSION@", version)
                .replace("@SKETCH@", sketchPath())
                .replace("@FILE@", outline.fileName())
                .replace("@CLASS@", outline.mainClass())
                .replace("@MAIN@", outline.binaryName());
    }
}

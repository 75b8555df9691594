package dev.dotpanel.docs;

import dev.dotpanel.textfile.TextInput;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.Heading;
import org.commonmark.node.Link;

/** The pages of the docs. Their README is the index: its headings and links are the site's navigation. */
public final class Manual {
    static final String INDEX = "README";

    /** A heading of the index and the pages linked under it. */
    public record Chapter(String title, List<Entry> entries) {}

    /** A page, with the words that link to it. */
    public record Entry(String label, DocPage page) {}

    /** A section as the search box gets it. */
    public record Found(String page, String heading, String url, String text) {}

    private final Map<String, DocPage> pages = new TreeMap<>();
    private final List<Chapter> chapters = new ArrayList<>();

    /** Reads the Markdown files of a folder. */
    public Manual(Path folder) throws IOException {
        try (var files = Files.newDirectoryStream(folder, "*.md")) {
            for (Path file : files) {
                String fileName = String.valueOf(file.getFileName());
                String name = fileName.substring(0, fileName.length() - ".md".length());
                pages.put(fileName, new DocPage(name, TextInput.decode(Files.readAllBytes(file))));
            }
        }
        DocPage index = pages.get(INDEX + ".md");
        if (index != null) {
            index.document.accept(new ChapterReader());
        }
        var unlisted = pages.values().stream()
                .filter(page -> !page.name().equals(INDEX) && position(page) < 0)
                .map(page -> new Entry(page.title(), page))
                .toList();
        chapters.add(new Chapter("More", unlisted));
        chapters.removeIf(chapter -> chapter.entries.isEmpty());
    }

    /** All pages, by name. */
    public List<DocPage> pages() {
        return List.copyOf(pages.values());
    }

    /** The navigation. Pages that the index does not link come last. */
    public List<Chapter> chapters() {
        return chapters;
    }

    /** The page this many steps away in reading order. */
    public Optional<Entry> neighbour(DocPage page, int steps) {
        int index = position(page) + steps;
        return index < 0 ? Optional.empty() : entries().stream().skip(index).findFirst();
    }

    /** Every section of every page but the index, in reading order. */
    public List<Found> searchIndex() {
        var found = new ArrayList<Found>();
        for (Entry entry : entries()) {
            for (DocPage.Section section : entry.page.sections()) {
                String url = entry.page.url() + (section.level() == 1 ? "" : "#" + section.anchor());
                found.add(new Found(entry.label, section.title(), url, section.text()));
            }
        }
        return found;
    }

    private List<Entry> entries() {
        return chapters.stream().flatMap(chapter -> chapter.entries.stream()).toList();
    }

    private int position(DocPage page) {
        return entries().stream().map(Entry::page).toList().indexOf(page);
    }

    private final class ChapterReader extends AbstractVisitor {
        @Override
        public void visit(Heading heading) {
            if (heading.getLevel() == 2) {
                chapters.add(new Chapter(Prose.of(heading), new ArrayList<>()));
            }
        }

        @Override
        public void visit(Link link) {
            DocPage page = pages.get(link.getDestination());
            if (page != null && !chapters.isEmpty() && position(page) < 0) {
                chapters.get(chapters.size() - 1).entries.add(new Entry(Prose.of(link), page));
            }
        }
    }
}

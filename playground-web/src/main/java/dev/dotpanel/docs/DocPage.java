package dev.dotpanel.docs;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;
import org.commonmark.parser.IncludeSourceSpans;
import org.commonmark.parser.Parser;

/** One Markdown file, parsed. */
public final class DocPage {
    static final List<Extension> EXTENSIONS = List.of(TablesExtension.create());

    private static final Set<String> RESULT_FORMATS = Set.of("dots", "screen", "output");
    private static final Pattern SAVE = Pattern.compile("\\b[Ss]ave\\b.* as (\\S+\\.\\w+):$");
    private static final Parser PARSER = Parser.builder()
            .extensions(EXTENSIONS)
            .includeSourceSpans(IncludeSourceSpans.BLOCKS_AND_INLINES)
            .build();

    /** A heading, with the anchor that GitHub also gives it, and the prose up to the next one. */
    public record Section(int level, String title, String anchor, String text) {}

    /** Where a link or a picture points, as written. */
    public record Reference(int line, String target) {}

    /**
     * Any fenced block.
     *
     * @param info the words on its opening fence
     * @param savedAs the file that the paragraph before it tells the reader to save it as, or ""
     */
    public record Fence(int line, String info, String text, String savedAs) {}

    final Node document;
    final Map<Node, Section> sectionAt = new HashMap<>();
    final Map<Node, Block> blockAt = new HashMap<>();

    private final String name;
    private final List<Section> sections = new ArrayList<>();
    private final List<Block> blocks = new ArrayList<>();
    private final List<Fence> fences = new ArrayList<>();
    private final List<Reference> references = new ArrayList<>();

    /** Parses the file that is called {@code name}.md. */
    public DocPage(String name, String markdown) {
        this.name = name;
        document = PARSER.parse(markdown);
        document.accept(new Reader());
    }

    /** The file's name without .md. */
    public String name() {
        return name;
    }

    /** Its URL, from any other page of the docs. */
    public String url() {
        return url(name);
    }

    static String url(String name) {
        return (name.equals(Manual.INDEX) ? "index" : name) + ".html";
    }

    /** The first heading. */
    public String title() {
        return sections.isEmpty() ? name : sections.get(0).title();
    }

    /** Its headings, in order. */
    public List<Section> sections() {
        return sections;
    }

    /** Its Java examples, in order. */
    public List<Block> blocks() {
        return blocks;
    }

    /** Its fenced blocks of every language, in order. */
    public List<Fence> fences() {
        return fences;
    }

    /** Its links and pictures, in order. */
    public List<Reference> references() {
        return references;
    }

    /** The body of the page. */
    public String html() {
        return PageHtml.render(this);
    }

    static String language(FencedCodeBlock block) {
        return Objects.requireNonNullElse(block.getInfo(), "").split(" ", 2)[0];
    }

    private static int line(Node node) {
        return node.getSourceSpans().isEmpty()
                ? 0
                : node.getSourceSpans().get(0).getLineIndex() + 1;
    }

    private final class Reader extends AbstractVisitor {
        private final Set<String> anchors = new HashSet<>();

        @Override
        public void visit(Heading heading) {
            String title = Prose.of(heading);
            String stem = title.toLowerCase(Locale.ROOT)
                    .replaceAll("[^\\p{L}\\p{N} _-]", "")
                    .replace(' ', '-');
            String anchor = stem;
            for (int repeat = 1; !anchors.add(anchor); repeat++) {
                anchor = stem + "-" + repeat;
            }
            var text = new StringBuilder();
            for (Node node = heading.getNext(); node != null && !(node instanceof Heading); node = node.getNext()) {
                text.append(Prose.of(node)).append(' ');
            }
            var section = new Section(
                    heading.getLevel(), title, anchor, text.toString().strip());
            sections.add(section);
            sectionAt.put(heading, section);
            visitChildren(heading);
        }

        @Override
        public void visit(FencedCodeBlock fence) {
            var save = SAVE.matcher(fence.getPrevious() instanceof Paragraph before ? Prose.of(before) : "");
            String info = Objects.requireNonNullElse(fence.getInfo(), "");
            fences.add(new Fence(line(fence), info, fence.getLiteral(), save.find() ? save.group(1) : ""));
            if (!language(fence).equals("java")) {
                return;
            }
            var results = new ArrayList<Block.Result>();
            for (Node node = fence.getNext();
                    node instanceof FencedCodeBlock next && RESULT_FORMATS.contains(language(next));
                    node = node.getNext()) {
                results.add(new Block.Result(language(next), line(next), next.getLiteral()));
            }
            var kind = Block.Kind.of(fence.getInfo().substring("java".length()).strip(), name + ".md:" + line(fence));
            var block = new Block(name + "-" + (blocks.size() + 1), line(fence), kind, fence.getLiteral(), results);
            blocks.add(block);
            blockAt.put(fence, block);
        }

        @Override
        public void visit(Link link) {
            references.add(new Reference(line(link), link.getDestination()));
            visitChildren(link);
        }

        @Override
        public void visit(Image image) {
            references.add(new Reference(line(image), image.getDestination()));
        }
    }
}

package dev.dotpanel.docs;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.commonmark.ext.gfm.tables.TableCell;
import org.commonmark.node.Code;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.renderer.NodeRenderer;
import org.commonmark.renderer.html.HtmlNodeRendererContext;
import org.commonmark.renderer.html.HtmlRenderer;
import org.commonmark.renderer.html.HtmlWriter;

/** Renders what differs between a repository browser and the site: examples, pictures, links and anchors. */
final class PageHtml implements NodeRenderer {
    private static final Pattern DOC_LINK = Pattern.compile("([\\w-]+)\\.md(#.*)?");
    private static final Pattern EXAMPLE_LINK = Pattern.compile("\\.\\./.*/examples/java/(\\w+)\\.java");
    private static final Pattern TYPE_IN_PROSE = Pattern.compile("([A-Z]\\w+)([.(].*)?");
    private static final Pattern JAVA_TOKEN = Pattern.compile("(?<comment>//.*|/\\*(?s:.*?)\\*/)"
            + "|(?<string>\"\"\"(?s:.*?)\"\"\"|\"(?:\\\\.|[^\"\\\\\\n])*+\"|'(?:\\\\.|[^'\\\\\\n])*+')"
            + "|(?<number>\\b(?:\\d[\\w.]*|true\\b|false\\b|null\\b))"
            + "|(?<type>\\b[A-Z]\\w*[a-z]\\w*)"
            + "|(?<keyword>\\b(?:boolean|break|byte|case|catch|char|class|continue|default|do|double|else|enum|extends"
            + "|final|finally|float|for|if|implements|import|instanceof|int|interface|long|new|package|private|public"
            + "|record|return|static|switch|this|throw|throws|try|var|void|while|yield)\\b)");
    private static final List<String> TOKEN_KINDS = List.of("comment", "string", "number", "type", "keyword");

    private final DocPage page;
    private final HtmlNodeRendererContext context;
    private final HtmlWriter html;

    private PageHtml(DocPage page, HtmlNodeRendererContext context) {
        this.page = page;
        this.context = context;
        html = context.getWriter();
    }

    static String render(DocPage page) {
        return HtmlRenderer.builder()
                .extensions(DocPage.EXTENSIONS)
                .nodeRendererFactory(context -> new PageHtml(page, context))
                .attributeProviderFactory(context -> PageHtml::markWordyCell)
                .build()
                .render(page.document);
    }

    /** On a phone, a table with sentences in it scrolls sideways rather than setting them a word to a line. */
    private static void markWordyCell(Node node, String tag, Map<String, String> attributes) {
        if (node instanceof TableCell && Prose.of(node).length() > 36) {
            attributes.put("class", "wordy");
        }
    }

    @Override
    public Set<Class<? extends Node>> getNodeTypes() {
        return Set.of(Heading.class, Link.class, Code.class, FencedCodeBlock.class);
    }

    @Override
    public void render(Node node) {
        if (node instanceof Heading heading) {
            String anchor = Objects.requireNonNull(page.sectionAt.get(heading)).anchor();
            element("h" + heading.getLevel(), Map.of("id", anchor), () -> {
                children(heading);
                element("a", Map.of("class", "anchor", "href", "#" + anchor, "aria-label", "Link here"), () -> {});
            });
        } else if (node instanceof Link link) {
            linked(siteUrl(link.getDestination()), () -> children(link));
        } else if (node instanceof Code code) {
            linked(javadocUrl(code), () -> element("code", Map.of(), () -> html.text(code.getLiteral())));
        } else {
            fence((FencedCodeBlock) node);
        }
    }

    /** Of the files outside docs/, the site has only the examples. */
    private static Optional<String> siteUrl(String target) {
        var doc = DOC_LINK.matcher(target);
        if (doc.matches()) {
            return Optional.of(DocPage.url(doc.group(1)) + Objects.requireNonNullElse(doc.group(2), ""));
        }
        var example = EXAMPLE_LINK.matcher(target);
        if (example.matches()) {
            return Optional.of("../index.html#example=" + example.group(1));
        }
        return target.startsWith("../") ? Optional.empty() : Optional.of(target);
    }

    private static Optional<String> javadocUrl(Code code) {
        var type = TYPE_IN_PROSE.matcher(code.getLiteral());
        if (!type.matches() || code.getParent() instanceof Link || code.getParent() instanceof Heading) {
            return Optional.empty();
        }
        return TypeNames.sdkPackage(type.group(1))
                .map(found -> "../javadoc/" + found.replace('.', '/') + "/" + type.group(1) + ".html");
    }

    private void fence(FencedCodeBlock fence) {
        Block block = page.blockAt.get(fence);
        if (block != null && block.kind() == Block.Kind.LIVE) {
            var attributes = new HashMap<>(Map.of("class", "live", "data-script", "examples/" + block.id() + ".js"));
            if (!block.source().equals(block.code())) {
                attributes.put("data-source", block.source());
            }
            element("div", attributes, () -> listing("java", () -> java(block.code())));
        } else if (block != null) {
            listing("java", () -> java(block.code()));
        } else if (!isShownLive(fence)) {
            String language = DocPage.language(fence);
            if (language.equals("dots")) {
                dots(fence.getLiteral().lines().toList());
            } else {
                listing(language, () -> html.text(fence.getLiteral()));
            }
        }
    }

    private boolean isShownLive(FencedCodeBlock result) {
        int distance = 1;
        for (Node node = result.getPrevious(); node instanceof FencedCodeBlock; node = node.getPrevious()) {
            Block block = page.blockAt.get(node);
            if (block != null) {
                return block.kind() == Block.Kind.LIVE
                        && distance <= block.results().size();
            }
            distance++;
        }
        return false;
    }

    private void listing(String language, Runnable content) {
        element("pre", Map.of("data-language", language, "tabindex", "0"), () -> element("code", Map.of(), content));
    }

    private void java(String code) {
        int done = 0;
        for (var token = JAVA_TOKEN.matcher(code); token.find(); done = token.end()) {
            html.text(code.substring(done, token.start()));
            for (String kind : TOKEN_KINDS) {
                String text = token.group(kind);
                if (text != null) {
                    element("span", Map.of("class", "java-" + kind), () -> html.text(text));
                }
            }
        }
        html.text(code.substring(done));
    }

    private void dots(List<String> rows) {
        int width = rows.stream().mapToInt(String::length).max().orElse(0) + 4;
        var path = new StringBuilder();
        for (int y = 0; y < rows.size(); y++) {
            for (int x = rows.get(y).indexOf('#'); x >= 0; x = rows.get(y).indexOf('#', x + 1)) {
                path.append('M').append(x + 2).append(' ').append(y + 2).append("h.9v.9h-.9z");
            }
        }
        var attributes = Map.of(
                "class", "dots",
                "role", "img",
                "aria-label", "The picture on the panel",
                "width", String.valueOf(width * (width > 48 ? 4 : 8)),
                "viewBox", "0 0 " + width + " " + (rows.size() + 4));
        element("svg", attributes, () -> element("path", Map.of("d", path.toString()), () -> {}));
    }

    private void linked(Optional<String> url, Runnable content) {
        url.ifPresentOrElse(href -> element("a", Map.of("href", href), content), content);
    }

    private void element(String tag, Map<String, String> attributes, Runnable content) {
        html.tag(tag, new TreeMap<>(attributes));
        content.run();
        html.tag("/" + tag);
    }

    private void children(Node parent) {
        for (Node child = parent.getFirstChild(); child != null; child = child.getNext()) {
            context.render(child);
        }
    }
}

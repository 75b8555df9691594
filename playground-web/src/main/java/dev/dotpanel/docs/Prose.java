package dev.dotpanel.docs;

import org.commonmark.ext.gfm.tables.TableCell;
import org.commonmark.node.Code;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.Text;

/** The words of some Markdown on one line, with no markup and no link's address. */
final class Prose {
    private Prose() {}

    static String of(Node node) {
        var words = new StringBuilder();
        append(node, words);
        return words.toString().replaceAll("\\s+", " ").strip();
    }

    private static void append(Node node, StringBuilder words) {
        if (node instanceof Text text) {
            words.append(text.getLiteral());
        } else if (node instanceof Code code) {
            words.append(code.getLiteral());
        } else if (node instanceof FencedCodeBlock block
                && !DocPage.language(block).equals("dots")) {
            words.append(block.getLiteral());
        } else if (node instanceof SoftLineBreak || node instanceof Paragraph || node instanceof TableCell) {
            words.append(' ');
        }
        for (Node child = node.getFirstChild(); child != null; child = child.getNext()) {
            append(child, words);
        }
    }
}

package org.aleator.report;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.aleator.api.result.Fields;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.commonmark.renderer.markdown.MarkdownRenderer;
import org.commonmark.renderer.text.TextContentRenderer;

/**
 * A report's Markdown. Nothing in it can run or be fetched: HTML stays text, an image becomes a
 * link, and a link that is not to the web, to mail or to a file beside the report loses its
 * address.
 */
final class Prose {
  static final String COMMAND = "report:text";

  private static final List<Extension> TABLES = List.of(TablesExtension.create());
  private static final Pattern HARMLESS = Pattern.compile("(?is)(https?|mailto):.*|[^:]*");

  private final Node document;

  Prose(String markdown) {
    document = Parser.builder().extensions(TABLES).build().parse(markdown);
    document.accept(new Disarming());
  }

  /** The text, if the result is that of {@code report:text}. */
  static Optional<String> in(Fields result) {
    return result.asMap().get("provenance") instanceof Fields provenance
            && COMMAND.equals(provenance.asMap().get("command"))
        ? Optional.ofNullable(result.asMap().get("text")).map(String::valueOf)
        : Optional.empty();
  }

  String html() {
    return HtmlRenderer.builder().extensions(TABLES).escapeHtml(true).build().render(document);
  }

  String markdown() {
    return MarkdownRenderer.builder().extensions(TABLES).build().render(document);
  }

  /** The words of the heading that it starts with. */
  Optional<String> heading() {
    return Optional.ofNullable(document.getFirstChild())
        .filter(Heading.class::isInstance)
        .map(TextContentRenderer.builder().build()::render)
        .map(String::strip);
  }

  private static final class Disarming extends AbstractVisitor {
    @Override
    public void visit(HtmlInline html) {
      replace(html, new org.commonmark.node.Text(html.getLiteral()));
    }

    @Override
    public void visit(HtmlBlock html) {
      Paragraph paragraph = new Paragraph();
      paragraph.appendChild(new org.commonmark.node.Text(html.getLiteral()));
      replace(html, paragraph);
    }

    @Override
    public void visit(Image image) {
      Link link = new Link(image.getDestination(), image.getTitle());
      while (image.getFirstChild() != null) {
        link.appendChild(image.getFirstChild());
      }
      replace(image, link);
      visit(link);
    }

    @Override
    public void visit(Link link) {
      if (!HARMLESS.matcher(link.getDestination()).matches()) {
        link.setDestination("");
      }
      visitChildren(link);
    }

    private static void replace(Node old, Node fresh) {
      old.insertAfter(fresh);
      old.unlink();
    }
  }
}

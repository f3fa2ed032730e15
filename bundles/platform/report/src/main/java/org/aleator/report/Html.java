package org.aleator.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.result.Fields;
import org.aleator.api.result.Format;
import org.osgi.service.component.annotations.Component;

/** A result as a web page that needs no other file. */
@Component
@Algorithm(name = "html", summary = "A web page of tables")
public final class Html implements Format {
  private static final String STYLE =
      """
      <style>
      body { font-family: system-ui, sans-serif; margin: 2em; }
      table { border-collapse: collapse; margin-bottom: 1.5em; font-variant-numeric: tabular-nums; }
      caption { font-weight: bold; text-align: left; padding: 0.3em 0.7em; }
      th, td { padding: 0.2em 0.7em; text-align: left; }
      th { border-bottom: 1px solid; }
      .number { text-align: right; }
      </style>
      """;

  @Override
  public void write(Fields fields, OutputStream out, Run run) throws IOException {
    Document document = Document.forFile(fields);
    StringBuilder page = new StringBuilder("<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n");
    page.append("<meta charset=\"utf-8\">\n<title>")
        .append(escaped(document.command().isEmpty() ? "Aleator" : document.command()))
        .append("</title>\n")
        .append(STYLE)
        .append("</head>\n<body>\n");
    document.printed().forEach(table -> page.append(table(table)));
    for (String warning : document.warnings()) {
      page.append("<p>Warning: ").append(escaped(warning)).append("</p>\n");
    }
    out.write(page.append("</body>\n</html>\n").toString().getBytes(UTF_8));
    out.flush();
  }

  static String table(PrintedTable table) {
    StringBuilder html = new StringBuilder("<table>\n");
    if (!table.title().isEmpty()) {
      html.append("<caption>").append(escaped(table.title())).append("</caption>\n");
    }
    if (!table.header().isEmpty()) {
      html.append("<thead>\n").append(row("th", table.header(), table)).append("</thead>\n");
    }
    html.append("<tbody>\n");
    table.rows().forEach(cells -> html.append(row("td", cells, table)));
    return html.append("</tbody>\n</table>\n").toString();
  }

  private static String row(String tag, List<String> cells, PrintedTable table) {
    StringBuilder row = new StringBuilder("<tr>");
    for (int j = 0; j < cells.size(); j++) {
      row.append('<').append(tag).append(table.numeric().get(j) ? " class=\"number\">" : ">");
      row.append(escaped(cells.get(j))).append("</").append(tag).append('>');
    }
    return row.append("</tr>\n").toString();
  }

  static String escaped(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }
}

package org.aleator.report;

import java.util.stream.Collectors;

/** A report as one page, which loads nothing and runs nothing. */
final class HtmlReport {
  private static final String HEAD =
      """
      <!DOCTYPE html>
      <html lang="en">
      <head>
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
      <style>
      body { font: 16px/1.55 system-ui, sans-serif; color: #1a1a1a; background: #fff; max-width: 54em; margin: 2em auto; padding: 0 1em; }
      h1, h2, h3 { line-height: 1.2; margin: 1.5em 0 0.5em; }
      pre { font-size: 0.82em; line-height: 1.4; padding: 0.7em 0.9em; white-space: pre-wrap; overflow-wrap: anywhere; }
      pre.code { background: #f3f5f7; border-radius: 4px; }
      pre.printout { border-left: 3px solid #ddd; }
      .table { overflow-x: auto; margin: 1em 0; }
      table { border-collapse: collapse; font-size: 0.88em; font-variant-numeric: tabular-nums; border-top: 2px solid; border-bottom: 2px solid; }
      caption { font-weight: 600; text-align: left; padding: 0.2em 0.7em; }
      th, td { padding: 0.15em 0.7em; text-align: left; vertical-align: top; }
      th { border-bottom: 1px solid; }
      .number { text-align: right; white-space: nowrap; }
      .note, dt { color: #5a5a5a; }
      .note { font-size: 0.82em; margin: 0.3em 0.7em; }
      dl { display: flex; flex-wrap: wrap; gap: 0.1em 1.5em; font-size: 0.88em; }
      dl div { display: flex; gap: 0.45em; }
      dd { margin: 0; }
      .warning { font-size: 0.88em; background: #fff6e5; border-left: 3px solid #e69f00; padding: 0.35em 0.8em; margin: 0.5em 0; }
      figure { margin: 1em 0; }
      svg { max-width: 100%; height: auto; }
      figure, tr, pre { break-inside: avoid; }
      </style>
      """;

  private HtmlReport() {}

  static String page(Report report) {
    return report.blocks().stream()
        .map(HtmlReport::block)
        .collect(
            Collectors.joining(
                "",
                HEAD + "<title>" + Html.escaped(report.title()) + "</title>\n</head>\n<body>\n",
                "</body>\n</html>\n"));
  }

  private static String block(Report.Block block) {
    if (block instanceof Report.Words words) {
      return words.prose().html();
    } else if (block instanceof Report.Code code) {
      return "<pre class=\"code\"><code>" + Html.escaped(code.source()) + "</code></pre>\n";
    } else if (block instanceof Report.Printout printout) {
      return "<pre class=\"printout\">" + Html.escaped(printout.text()) + "</pre>\n";
    } else if (block instanceof Report.Tabular table) {
      return "<div class=\"table\">\n"
          + Html.table(table.table())
          + (table.note().isEmpty() ? "" : "<p class=\"note\">" + table.note() + "</p>\n")
          + "</div>\n";
    } else if (block instanceof Report.Scalars scalars) {
      return scalars.values().entrySet().stream()
          .map(
              value ->
                  "<div><dt>"
                      + Html.escaped(value.getKey())
                      + "</dt><dd>"
                      + Html.escaped(value.getValue())
                      + "</dd></div>\n")
          .collect(Collectors.joining("", "<dl>\n", "</dl>\n"));
    } else if (block instanceof Report.Picture picture) {
      return "<figure aria-label=\""
          + Html.escaped(picture.description())
          + "\">\n"
          + picture.svg()
          + "</figure>\n";
    }
    return "<p class=\"warning\"><strong>Warning:</strong> "
        + Html.escaped(((Report.Warning) block).text())
        + "</p>\n";
  }
}

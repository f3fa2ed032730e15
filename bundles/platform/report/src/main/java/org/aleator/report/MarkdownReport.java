package org.aleator.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.aleator.api.Run;

/** A report as Markdown, with each figure in an SVG file beside it. */
final class MarkdownReport {
  private MarkdownReport() {}

  /** Writes it, and returns the names of its files. */
  static List<String> write(Report report, String file, Run run) {
    List<String> files = new ArrayList<>(List.of(file));
    StringJoiner text = new StringJoiner("\n");
    for (Report.Block block : report.blocks()) {
      if (block instanceof Report.Picture picture) {
        String beside =
            file.substring(0, file.lastIndexOf('.')) + "-figure-" + files.size() + ".svg";
        run.write(beside, out -> out.write(picture.svg().getBytes(UTF_8)));
        files.add(beside);
        String link =
            URLEncoder.encode(String.valueOf(Path.of(beside).getFileName()), UTF_8)
                .replace("+", "%20");
        text.add("![" + Markdown.escaped(picture.description()) + "](" + link + ")\n");
      } else {
        text.add(block(block));
      }
    }
    run.write(file, out -> out.write(text.toString().getBytes(UTF_8)));
    return files;
  }

  private static String block(Report.Block block) {
    if (block instanceof Report.Words words) {
      return words.prose().markdown();
    } else if (block instanceof Report.Code code) {
      return fenced("sh", code.source());
    } else if (block instanceof Report.Printout printout) {
      return fenced("text", printout.text());
    } else if (block instanceof Report.Tabular table) {
      String title = table.table().title();
      return (title.isEmpty() ? "" : "**" + Markdown.escaped(title) + "**\n\n")
          + Markdown.table(table.table())
          + (table.note().isEmpty() ? "" : "\n" + table.note() + "\n");
    } else if (block instanceof Report.Scalars scalars) {
      return scalars.values().entrySet().stream()
          .map(value -> "- " + Markdown.escaped(value.getKey() + ": " + value.getValue()) + "\n")
          .collect(Collectors.joining());
    }
    return "> **Warning:** " + Markdown.escaped(((Report.Warning) block).text()) + "\n";
  }

  /** The fence is longer than any run of backticks in the text, so the text cannot close it. */
  private static String fenced(String language, String text) {
    int longest =
        Pattern.compile("`+")
            .matcher(text)
            .results()
            .mapToInt(run -> run.group().length())
            .max()
            .orElse(0);
    String fence = "`".repeat(Math.max(3, longest + 1));
    return fence + language + "\n" + text + "\n" + fence + "\n";
  }
}

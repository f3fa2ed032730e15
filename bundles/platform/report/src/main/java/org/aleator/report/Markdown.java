package org.aleator.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Collections;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.result.Fields;
import org.aleator.api.result.Format;
import org.osgi.service.component.annotations.Component;

/** A result as the pipe tables of GitHub's and Pandoc's Markdown. */
@Component
@Algorithm(name = "md", summary = "Markdown tables")
public final class Markdown implements Format {
  /** What could start markup. An underscore between letters or digits cannot. */
  private static final Pattern ACTIVE =
      Pattern.compile("[\\\\`*\\[\\]<>|&~$^@#!]|(?<![A-Za-z0-9])_|_(?![A-Za-z0-9])");

  @Override
  public void write(Fields fields, OutputStream out, Run run) throws IOException {
    Document document = Document.forFile(fields);
    StringJoiner blocks = new StringJoiner("\n");
    for (PrintedTable table : document.printed()) {
      if (!table.title().isEmpty()) {
        blocks.add("### " + escaped(table.title()) + "\n");
      }
      blocks.add(table(table));
    }
    document.warnings().forEach(warning -> blocks.add("Warning: " + escaped(warning) + "\n"));
    out.write(blocks.toString().getBytes(UTF_8));
    out.flush();
  }

  /** The table, without its title. */
  static String table(PrintedTable table) {
    StringBuilder lines =
        new StringBuilder(
            row(
                table.header().isEmpty()
                    ? Collections.nCopies(table.numeric().size(), "")
                    : table.header()));
    lines.append(row(table.numeric().stream().map(right -> right ? "---:" : ":---").toList()));
    table.rows().forEach(cells -> lines.append(row(cells)));
    return lines.toString();
  }

  private static String row(List<String> cells) {
    return cells.stream().map(Markdown::escaped).collect(Collectors.joining(" | ", "| ", " |\n"));
  }

  static String escaped(String text) {
    return ACTIVE.matcher(text).replaceAll("\\\\$0").replaceAll("\\R", " ");
  }
}

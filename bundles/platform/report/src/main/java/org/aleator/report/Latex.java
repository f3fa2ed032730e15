package org.aleator.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.result.Fields;
import org.aleator.api.result.Format;
import org.osgi.service.component.annotations.Component;

/** A result as LaTeX tabulars, to be input into a document. They need no package. */
@Component
@Algorithm(name = "tex", summary = "LaTeX tables")
public final class Latex implements Format {
  private static final Pattern NEGATIVE = Pattern.compile("-(\\d[\\d.e+-]*|inf)");

  @Override
  public void write(Fields fields, OutputStream out, Run run) throws IOException {
    Document document = Document.forFile(fields);
    StringJoiner blocks = new StringJoiner("\n");
    for (PrintedTable table : document.printed()) {
      StringBuilder lines = new StringBuilder("\\begin{tabular}{");
      table.numeric().forEach(right -> lines.append(right ? 'r' : 'l'));
      lines.append("}\n");
      if (!table.title().isEmpty()) {
        lines.append("\\multicolumn{").append(table.numeric().size()).append("}{l}{\\textbf{");
        lines.append(escaped(table.title())).append("}} \\\\\n");
      }
      lines.append("\\hline\n");
      if (!table.header().isEmpty()) {
        lines.append(row(table.header())).append("\\hline\n");
      }
      table.rows().forEach(cells -> lines.append(row(cells)));
      blocks.add(lines.append("\\hline\n\\end{tabular}\n"));
    }
    document.warnings().forEach(warning -> blocks.add("Warning: " + escaped(warning) + "\n"));
    out.write(blocks.toString().getBytes(UTF_8));
    out.flush();
  }

  private static String row(List<String> cells) {
    return cells.stream().map(Latex::escaped).collect(Collectors.joining(" & ", "", " \\\\\n"));
  }

  private static String escaped(String text) {
    if (NEGATIVE.matcher(text).matches()) {
      return "$-$" + text.substring(1);
    }
    StringBuilder out = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      out.append(
          switch (c) {
            case '&', '%', '$', '#', '_', '{', '}' -> "\\" + c;
            case '\\' -> "\\textbackslash{}";
            case '~' -> "\\textasciitilde{}";
            case '^' -> "\\textasciicircum{}";
            case '<' -> "\\textless{}";
            case '>' -> "\\textgreater{}";
            case '|' -> "\\textbar{}";
            // At the start of a row these would be read as arguments of the line break before it.
            case '[', '*' -> "{" + c + "}";
            case '-' -> text.startsWith("--", i) ? "-{}" : "-";
            default -> c < ' ' ? " " : String.valueOf(c);
          });
    }
    return out.toString();
  }
}

package org.aleator.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.data.Table;
import org.aleator.api.result.Format;
import org.aleator.internal.Transcript;

/** Makes the blocks of a report from a script's transcript. */
final class ReportAssembly {
  /** A table up to this long is shown whole, and a longer one by its first rows. */
  private static final int MOST_ROWS = 60;

  private static final int FIRST_ROWS = 10;

  private final RunReport.Options options;
  private final Run run;
  private final List<Report.Block> blocks = new ArrayList<>();

  ReportAssembly(RunReport.Options options, Run run) {
    this.options = options;
    this.run = run;
  }

  Report of(Transcript transcript, byte[] script) {
    for (Transcript.Step step : transcript.steps()) {
      if (!options.hideCode() && !step.source().startsWith(Prose.COMMAND)) {
        addCode(step.source());
      }
      step.outputs().forEach(output -> add(output, step.line()));
    }
    String title =
        blocks.stream()
            .flatMap(
                block ->
                    block instanceof Report.Words words
                        ? words.prose().heading().stream()
                        : Stream.empty())
            .findFirst()
            .orElse(String.valueOf(Path.of(options.script()).getFileName()));
    blocks.addAll(Reproduction.of(transcript, script, options, run));
    return new Report(title, List.copyOf(blocks));
  }

  /** Statements with nothing shown between them are one block. */
  private void addCode(String source) {
    if (!blocks.isEmpty() && blocks.get(blocks.size() - 1) instanceof Report.Code before) {
      blocks.set(blocks.size() - 1, new Report.Code(before.source() + "\n" + source));
    } else {
      blocks.add(new Report.Code(source));
    }
  }

  private void add(Transcript.Output output, int line) {
    if (output instanceof Transcript.Printed printed) {
      blocks.add(new Report.Printout(printed.text().stripTrailing()));
    } else if (output instanceof Transcript.Warning warning) {
      warn(warning.text(), line);
    } else if (output instanceof Transcript.Display display) {
      Prose.in(display.fields())
          .ifPresentOrElse(
              text -> blocks.add(new Report.Words(new Prose(text))), () -> add(display, line));
    }
  }

  private void add(Transcript.Display display, int line) {
    Document document = Document.of(display.fields());
    if (display.tables()) {
      withdraw(document.warnings());
    }
    boolean plotted =
        document.command().startsWith("plot:") && display.fields().asMap().containsKey("figure");
    if (display.tables() && !plotted) {
      boolean titled = document.parts().size() > 1;
      document.parts().stream()
          .filter(part -> !part.table().names().isEmpty())
          .forEach(part -> blocks.add(tabular(part, titled)));
      if (!document.scalars().isEmpty() && !document.scalars().keySet().equals(Set.of("rows"))) {
        blocks.add(new Report.Scalars(document.scalars()));
      }
    }
    boolean natural =
        display.tables()
            && (plotted || options.figures() == RunReport.Figures.ALL)
            && display.fields().figure().isPresent();
    Set<String> warnings = new LinkedHashSet<>(display.tables() ? document.warnings() : List.of());
    if (display.drawn() || natural) {
      try {
        blocks.add(
            new Report.Picture(
                run.nested(own -> svg(display, own), warnings::add),
                "The figure of " + document.command()));
      } catch (InputException e) {
        warnings.add("There is no figure. " + e.getMessage());
      }
    }
    warnings.forEach(warning -> warn(warning, line));
  }

  /** The warnings of a result that is kept and then shown at once stand under its tables alone. */
  private void withdraw(List<String> warnings) {
    Optional<Report.Code> code =
        blocks.stream()
            .skip(Math.max(0, blocks.size() - 1))
            .filter(Report.Code.class::isInstance)
            .map(Report.Code.class::cast)
            .findFirst();
    code.ifPresent(last -> blocks.remove(blocks.size() - 1));
    while (!blocks.isEmpty()
        && blocks.get(blocks.size() - 1) instanceof Report.Warning last
        && warnings.contains(last.text())) {
      blocks.remove(blocks.size() - 1);
    }
    code.ifPresent(last -> addCode(last.source()));
  }

  private void warn(String warning, int line) {
    blocks.add(new Report.Warning(warning));
    run.warn("Line " + line + ": " + warning);
  }

  private static Report.Tabular tabular(Document.Part part, boolean titled) {
    int rows = part.table().rowCount();
    Table shown =
        rows > MOST_ROWS
            ? part.table().rows(IntStream.range(0, FIRST_ROWS).toArray())
            : part.table();
    return new Report.Tabular(
        PrintedTable.of(titled ? part.name() : "", shown, part.matrix()),
        rows > MOST_ROWS ? "The first " + FIRST_ROWS + " of " + rows + " rows." : "");
  }

  private static String svg(Transcript.Display display, Run run) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try {
      run.use(Format.class, "svg", display.figure()).write(display.fields(), out, run);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toString(UTF_8);
  }
}

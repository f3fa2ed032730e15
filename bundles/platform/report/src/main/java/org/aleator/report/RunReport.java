package org.aleator.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.aleator.api.Command;
import org.aleator.api.InputException;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.internal.Console;
import org.aleator.internal.Transcript;
import org.osgi.service.component.annotations.Component;

/** Runs a script, and writes what it showed as one document. */
@Component
@Command(
    name = "report:run",
    summary = "Run a script, and write its prose, commands, tables and figures as one document",
    example = "examples/trial.gosh --seed 1 --out trial.html",
    parts = {"fields", "files"})
public final class RunReport implements Operation<RunReport.Options> {
  /** Which results are drawn. */
  public enum Figures {
    ALL,
    ASKED
  }

  public record Options(
      @Option(value = "The script", positional = true) String script,
      @Option(value = "Its arguments, $1 and so on", positional = true) List<String> argument,
      @Option("The report: a page, .html, or Markdown with its figures beside it, .md")
          Optional<String> out,
      @Option(
              value =
                  "Draw every result that is shown and has a figure, or only those of plot commands and --plot",
              byDefault = "all")
          Figures figures,
      @Option(value = "Leave the commands out", usedWith = "out") boolean hideCode) {}

  /** What was written. */
  public record Written(List<String> files, int commands, long tables, long figures) {}

  @Override
  public Written run(Options options, Run run) {
    byte[] script = read(options.script(), run);
    Optional<String> extension = options.out().map(RunReport::extension);
    Transcript transcript =
        run.use(Console.class)
            .record(
                Path.of(options.script()),
                decoded(script, options.script()),
                options.argument(),
                run);
    options.out().ifPresent(file -> refuseAnInput(file, transcript));
    Report report = new ReportAssembly(options, run).of(transcript, script);
    List<String> files = new ArrayList<>();
    if (extension.isEmpty()) {
      run.warn("The script ran, and nothing was written. Add --out report.html.");
    } else if (extension.get().equals("md")) {
      files.addAll(MarkdownReport.write(report, options.out().orElseThrow(), run));
    } else {
      run.write(
          options.out().orElseThrow(), out -> out.write(HtmlReport.page(report).getBytes(UTF_8)));
      files.add(options.out().orElseThrow());
    }
    return new Written(
        files,
        transcript.ran().size(),
        report.blocks().stream().filter(Report.Tabular.class::isInstance).count(),
        report.blocks().stream().filter(Report.Picture.class::isInstance).count());
  }

  private static byte[] read(String script, Run run) {
    try (InputStream in = run.open(script)) {
      return in.readAllBytes();
    } catch (IOException e) {
      throw new InputException("Cannot read " + script + ": " + e.getMessage(), e);
    }
  }

  private static String decoded(byte[] bytes, String script) {
    try {
      return UTF_8
          .newDecoder()
          .decode(ByteBuffer.wrap(bytes))
          .toString()
          .replace("\ufeff", "")
          .replace("\r\n", "\n");
    } catch (CharacterCodingException e) {
      throw new InputException("Cannot read " + script + " as UTF-8 text.", e);
    }
  }

  /** This is checked before the script runs, which may take long. */
  private static String extension(String file) {
    String extension = file.substring(file.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    if (!Set.of("html", "md").contains(extension)) {
      throw new InputException("--out " + file + ": a report is written as .html or .md.");
    }
    Path folder = Path.of(file).toAbsolutePath().getParent();
    if (folder != null && !Files.isDirectory(folder)) {
      throw new InputException("Cannot write " + file + ": its folder does not exist.");
    }
    return extension;
  }

  private static void refuseAnInput(String file, Transcript transcript) {
    Path target = Path.of(file).toAbsolutePath().normalize();
    if (transcript.inputs().keySet().stream()
        .anyMatch(input -> Path.of(input).toAbsolutePath().normalize().equals(target))) {
      throw new InputException(
          "Will not write over "
              + file
              + ", which is an input of the script. Choose another name.");
    }
  }
}

package org.aleator.runtime.jobs;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.aleator.api.Arguments;
import org.aleator.api.CancelledException;
import org.aleator.api.InputException;
import org.aleator.api.result.Format;
import org.aleator.api.result.Result;
import org.aleator.api.result.Status;
import org.aleator.runtime.options.Binder;
import org.aleator.runtime.options.PartChoice;

/**
 * Writes a result where {@code --out} and {@code --plot} say, narrowed to what {@code --part}
 * picks. What can be checked is checked before any work is done.
 */
public final class Delivery {
  private final JobRun run;
  private Optional<Destination> out = Optional.empty();
  private Optional<Destination> plot = Optional.empty();
  private Optional<String> part = Optional.empty();

  private final List<String> heard = new ArrayList<>(0);
  private final List<String> failures = new ArrayList<>(0);
  private Arguments figure = Arguments.none();

  private record Destination(String file, Format format) {}

  /** With nowhere to write yet. */
  public Delivery(JobRun run) {
    this.run = run;
  }

  /** The result is to go to this file, in any format. */
  public void out(String file) {
    out = Optional.of(destination("--out", file, run.names(Format.class)));
  }

  /** The figure is to go to this file. */
  public void plot(String file) {
    List<String> pictures =
        run.names(Format.class).stream().filter(name -> format(name).isFigure()).toList();
    plot = Optional.of(destination("--plot", file, pictures));
  }

  /** Only this table is wanted. */
  public void part(String name) {
    part = Optional.of(name);
  }

  /** The figure is to have these options, in place of those that the result was made with. */
  public void figure(Arguments options) {
    figure = options;
  }

  private Destination destination(String option, String file, List<String> allowed) {
    String extension =
        file.equals("-")
            ? "csv"
            : file.substring(file.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    if (!allowed.contains(extension)) {
      throw new InputException(
          option
              + " "
              + file
              + ": the extension gives the format, and must be one of: "
              + String.join(", ", allowed)
              + ".");
    }
    run.job().files().reserve(file);
    return new Destination(file, format(extension));
  }

  private Format format(String name) {
    return (Format) run.job().leases().inspect("format", name).instance();
  }

  /**
   * Writes the result, unless the job stopped with nothing to show: that must not replace an
   * earlier file. If the writing fails, the work is not lost: the result comes back as failed, with
   * its answer.
   */
  public Result<?> deliver(Result<?> whole) {
    if (whole.partial().isEmpty()) {
      return whole;
    }
    Result<?> result = whole;
    try {
      result = part.isEmpty() ? whole : PartChoice.narrowed(whole, part.get());
      if (out.isPresent() && (part.isEmpty() || result.tables().main().equals(part.get()))) {
        write(out.get(), result);
      }
    } catch (InputException | CancelledException e) {
      result = failed(result, e);
    }
    try {
      plot.ifPresent(destination -> write(destination, whole));
    } catch (InputException | CancelledException e) {
      result = failed(result, e);
    }
    return result.with(
        result.status(),
        Stream.concat(
                result.warnings().stream(),
                heard.stream().filter(warning -> !whole.warnings().contains(warning)).distinct())
            .toList());
  }

  private void write(Destination destination, Result<?> result) {
    Object format = destination.format();
    Format configured =
        format instanceof Record && !figure.names().isEmpty()
            ? new Binder(figure, run.job().leases(), run).bind(destination.format().getClass())
            : destination.format();
    int before = run.warnings().size();
    run.write(destination.file(), to -> configured.write(result.fields(), to, run));
    run.warnings().stream().skip(before).forEach(heard::add);
  }

  /** Why the delivery failed; nothing if it did not. */
  public List<String> failures() {
    return List.copyOf(failures);
  }

  private Result<?> failed(Result<?> result, RuntimeException cause) {
    failures.add(String.valueOf(cause.getMessage()));
    boolean valid = result.status() == Status.OK;
    List<String> warnings = new ArrayList<>(result.warnings());
    warnings.add(valid ? 0 : warnings.size(), String.valueOf(cause.getMessage()));
    return result.with(valid ? Status.FAILED : result.status(), warnings);
  }
}

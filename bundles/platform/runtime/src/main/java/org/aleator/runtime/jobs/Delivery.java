package org.aleator.runtime.jobs;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.aleator.api.CancelledException;
import org.aleator.api.InputException;
import org.aleator.api.result.Format;
import org.aleator.api.result.Result;
import org.aleator.api.result.Status;

/**
 * Writes a result where {@code --out} or {@code --plot} says. What can be checked is checked before
 * any work is done.
 */
public final class Delivery {
  private final String file;
  private final Format format;
  private final JobRun run;

  private Delivery(String option, String file, List<String> allowed, JobRun run) {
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
    this.file = file;
    this.format = (Format) run.job().leases().inspect("format", extension).instance();
    this.run = run;
  }

  /** In any format. */
  public static Delivery ofResult(String file, JobRun run) {
    return new Delivery("--out", file, run.names(Format.class), run);
  }

  /** In a format that is a picture. */
  public static Delivery ofFigure(String file, JobRun run) {
    return new Delivery(
        "--plot",
        file,
        run.names(Format.class).stream()
            .filter(
                name -> ((Format) run.job().leases().inspect("format", name).instance()).isFigure())
            .toList(),
        run);
  }

  /**
   * Writes the result, unless the job stopped with nothing to show: that must not replace an
   * earlier file. If the writing fails, the work is not lost: the result comes back as failed, with
   * its answer.
   */
  public Result<?> deliver(Result<?> result) {
    if (result.partial().isEmpty()) {
      return result;
    }
    try {
      run.write(file, out -> format.write(result.fields(), out, run));
      return result;
    } catch (InputException | CancelledException e) {
      List<String> warnings = new ArrayList<>(result.warnings());
      warnings.add(
          result.status() == Status.OK ? 0 : warnings.size(), String.valueOf(e.getMessage()));
      return new Result<>(
          result.status() == Status.OK ? Status.FAILED : result.status(),
          result.partial().get(),
          warnings,
          result.provenance());
    }
  }
}

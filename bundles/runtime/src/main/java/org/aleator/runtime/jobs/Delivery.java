package org.aleator.runtime.jobs;

import java.util.Locale;
import org.aleator.api.InputException;
import org.aleator.api.result.Format;
import org.aleator.api.result.Result;

/** Writes a result where {@code --out} says. */
public final class Delivery {
  private final String file;
  private final Format format;
  private final JobRun run;

  /** Checks now, before any work is done, that the file can be written. */
  public Delivery(String file, JobRun run) {
    String extension =
        file.equals("-")
            ? "csv"
            : file.substring(file.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    if (!run.has(Format.class, extension)) {
      throw new InputException(
          "--out "
              + file
              + ": the extension gives the format, and must be one of: "
              + String.join(", ", run.names(Format.class))
              + ".");
    }
    run.job().files().checkWritable(file);
    this.file = file;
    this.format = (Format) run.job().leases().inspect("format", extension).instance();
    this.run = run;
  }

  /**
   * Writes the result, unless the job stopped with nothing to show: that must not replace an
   * earlier file.
   */
  public void deliver(Result<?> result) {
    if (result.partial().isPresent()) {
      run.write(file, out -> format.write(result.fields(), out, run));
    }
  }
}

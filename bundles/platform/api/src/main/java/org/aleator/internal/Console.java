package org.aleator.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.aleator.api.InputException;
import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.aleator.api.platform.Platform;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Runs commands as a person types them. A number that is returned is an exit status. Each method
 * ends early once it is told to stop.
 */
@ProviderType
@Kind(name = "console", summary = "Runs typed commands and scripts", byDefault = "gogo")
public interface Console {
  /**
   * Reads commands from the terminal or standard input until the end. The history is kept in the
   * home folder.
   */
  int interact(Platform platform, Path home, BooleanSupplier stopping);

  /** Runs a script, whose {@code $1} and so on are the arguments. */
  int runScript(Platform platform, Path script, List<String> arguments, BooleanSupplier stopping);

  /**
   * Runs a script as part of a job, and keeps what it shows. Its commands' seeds follow from the
   * job's.
   *
   * @param script what messages call it, and where {@code $here} is
   * @throws InputException with the line, at the script's first error
   */
  Transcript record(Path script, String text, List<String> arguments, Run run);
}

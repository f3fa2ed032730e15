package org.aleator.runtime.options;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.aleator.api.InputException;
import org.aleator.api.Option;
import org.aleator.api.platform.Settings;
import org.aleator.internal.Invocation;

/** The options that every command has. */
public record Common(
    @Option("The seed; without one, a seed is picked and reported") Optional<Long> seed,
    @Option(value = "The most threads; the result does not depend on it", min = 1, max = 4096)
        Optional<Integer> threads,
    @Option("Stop after this long, such as 30s") Optional<Duration> timeout,
    @Option(value = "KIND=NAME: the algorithm that nested steps use", commas = true)
        List<String> with,
    @Option("Write the result to this file: .json, .csv, .xlsx, .parquet, .txt, .md, .html or .tex")
        Optional<String> out,
    @Option("Draw the result's figure in this file, .svg or .png") Optional<String> plot,
    @Option("Run the replicated work on this Spark master, such as local[2]")
        Optional<String> cluster) {

  /** Their names. */
  public static final List<String> NAMES =
      Declared.allOf(Common.class, null).stream().map(Declared::name).toList();

  /** The settings, with these options in place of theirs. */
  public Settings over(Settings base) {
    Settings settings = seed.map(base::seed).orElse(base);
    settings = threads.map(settings::threads).orElse(settings);
    settings = timeout.map(settings::timeout).orElse(settings);
    for (String choice : with) {
      String[] parts = choice.split("=", -1);
      if (parts.length != 2) {
        throw new InputException(
            "--with takes KIND=NAME, such as rng=mt19937, not \"" + choice + "\".");
      }
      settings = settings.with(parts[0].strip(), parts[1].strip());
    }
    return settings;
  }

  /** The options that {@link Invocation} reads, declared for the help. */
  record Showing(
      @Option("Print one JSON object") boolean json,
      @Option("Print a stack trace with an error") boolean debug,
      @Option("Print the command's help") boolean help) {}
}

package org.aleator.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.aleator.api.InputException;
import org.aleator.api.platform.Platform;
import org.aleator.api.platform.Settings;
import org.aleator.api.result.Fields;
import org.aleator.api.result.Format;
import org.aleator.api.result.Result;

/**
 * One command as a person runs it, from a shell or the console. It deals with {@code --help},
 * {@code --json} and {@code --debug}, which concern the showing of a result and not its making.
 */
public final class Invocation {
  private final Platform platform;
  private final List<Object> words;
  private final boolean help;
  private final boolean json;
  private final boolean debug;
  private Settings settings = Settings.defaults();

  /** From the words of a command line, the command's name first. */
  public Invocation(Platform platform, List<?> line) {
    this.platform = platform;
    this.words = new ArrayList<>(line);
    this.help = take("--help");
    this.json = take("--json");
    this.debug = take("--debug");
  }

  /** Keeps the job to the calling thread, whatever {@code --threads} says. */
  public void keepToOneThread() {
    for (int i = words.size() - 1; i > 0; i--) {
      if (words.get(i) instanceof String word && word.matches("--threads(=.*)?")) {
        words.subList(i, Math.min(words.size(), word.contains("=") ? i + 1 : i + 2)).clear();
      }
    }
    settings = settings.threads(1);
  }

  /**
   * Gives the job this seed, unless the words name one, and returns a number that stands for
   * whichever holds.
   */
  public long seedByDefault(long seed) {
    settings = settings.seed(seed);
    for (int i = 1; i < words.size(); i++) {
      if (words.get(i) instanceof String word && word.matches("--seed(=.*)?")) {
        String named =
            word.contains("=")
                ? word.substring("--seed=".length())
                : words.get(Math.min(i + 1, words.size() - 1)).toString();
        return named.matches("-?\\d{1,18}") ? Long.parseLong(named) : named.hashCode();
      }
    }
    return seed;
  }

  private boolean take(String option) {
    boolean on = false;
    for (int i = words.size() - 1; i >= 0; i--) {
      Object next = i + 1 < words.size() ? words.get(i + 1) : "";
      if (option.equals(words.get(i))) {
        on |= !next.equals("false");
        words.subList(i, i + (next.equals("true") || next.equals("false") ? 2 : 1)).clear();
      } else if (words.get(i).equals(option + "=true") || words.get(i).equals(option + "=false")) {
        on |= words.remove(i).equals(option + "=true");
      }
    }
    return on;
  }

  /** The help to show in place of running the command, if that was asked for. */
  public Optional<String> help() {
    if (!words.isEmpty() && words.get(0).equals("help")) {
      return Optional.of(platform.help(words.size() > 1 ? words.get(1).toString() : ""));
    }
    return help || words.isEmpty()
        ? Optional.of(platform.help(words.isEmpty() ? "" : words.get(0).toString()))
        : Optional.empty();
  }

  /** The name of the {@link Format} to show the result in. */
  public String format() {
    return json ? "json" : "txt";
  }

  /**
   * Whether the command writes to standard output itself, by {@code --out -}, so that nothing else
   * may.
   */
  public boolean takesOutput() {
    return words.contains("--out=-")
        || Collections.indexOfSubList(words, List.of("--out", "-")) >= 0;
  }

  /** Whether stack traces were asked for. */
  public boolean debug() {
    return debug;
  }

  /**
   * Runs the command. On a terminal, the progress of a long job is shown on the stream.
   *
   * @param cancelled whether the user has asked to stop
   */
  public Result<?> run(PrintStream err, boolean terminal, BooleanSupplier cancelled) {
    ProgressLine line = new ProgressLine(err, terminal, debug, cancelled);
    try {
      return platform.call(settings.watcher(line), words);
    } finally {
      line.erase();
    }
  }

  /** Writes a result already held, as the words say, which are options without a command. */
  public Result<?> write(Result<?> result) {
    return platform.write(result, words);
  }

  /** Writes fields in the format asked for, without those that are marked as detail. */
  public void show(Fields fields, OutputStream out) {
    platform
        .run(
            run -> {
              try {
                run.use(Format.class, format()).write(json ? fields.brief() : fields, out, run);
                return true;
              } catch (IOException e) {
                throw new InputException("Cannot write the result: " + e.getMessage(), e);
              }
            })
        .answer();
  }
}

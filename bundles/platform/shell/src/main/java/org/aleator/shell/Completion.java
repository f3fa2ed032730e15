package org.aleator.shell;

import java.io.File;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.aleator.api.Converter;
import org.aleator.api.InputException;
import org.aleator.api.data.Table;
import org.aleator.api.platform.Description;
import org.aleator.api.platform.Platform;
import org.aleator.api.result.Result;
import org.aleator.internal.ConsoleValue;
import org.aleator.internal.FigureOptions;
import org.jline.builtins.Completers;
import org.jline.reader.Candidate;
import org.jline.reader.Completer;
import org.jline.reader.LineReader;
import org.jline.reader.ParsedLine;

/**
 * Completes commands, options, their choices, columns and files, and the names of {@link
 * NameCompletion}.
 */
record Completion(Platform platform, Session session) implements Completer {
  private static final Pattern NAMES_A_FILE = Pattern.compile("--(out|plot|model|file|dir|.*-out)");
  private static final long LARGEST_READ = 50_000_000;

  @Override
  public void complete(LineReader reader, ParsedLine line, List<Candidate> candidates) {
    List<String> commands = platform.commands();
    List<String> before =
        line.words().subList(0, Math.max(0, Math.min(line.wordIndex(), line.words().size())));
    Optional<String> command =
        before.stream().filter(commands::contains).reduce((first, second) -> second);
    NameCompletion names = new NameCompletion(platform, session);
    String previous = before.isEmpty() ? "" : before.get(before.size() - 1);
    Optional<List<String>> plain =
        line.word().startsWith("$")
            ? Optional.of(names.variables())
            : names
                .fields(line.line().substring(0, line.cursor()))
                .or(() -> command.flatMap(name -> ofAlgorithms(name, before, names)));
    if (plain.isPresent() || previous.equals("--part")) {
      plain
          .orElseGet(() -> parts(command, before, names))
          .forEach(name -> candidates.add(new Candidate(name)));
      return;
    }
    if (command.isEmpty() && before.contains("show")) {
      if (line.word().startsWith("-")) {
        Stream.concat(Stream.of("part", "out", "plot", "json"), FigureOptions.NAMES.stream())
            .forEach(name -> candidates.add(new Candidate("--" + name)));
      } else {
        new Completers.FileNameCompleter().complete(reader, line, candidates);
      }
      return;
    }
    if (command.isEmpty()) {
      Stream.of(commands, ConsoleHelp.words(), session.foreignCommands())
          .flatMap(List::stream)
          .forEach(name -> candidates.add(new Candidate(name)));
      return;
    }
    Map<String, Description.Entry> options = platform.describe(command.get()).options();
    Description.Entry open = options.get(previous);
    if (open != null
        && open.choices().isEmpty()
        && addStarts(previous, open, line.word(), names, candidates)) {
      return;
    }
    if (line.word().startsWith("-") && (open == null || open.type().equals("switch"))) {
      options.forEach(
          (flag, entry) ->
              candidates.add(new Candidate(flag, flag, null, entry.help(), null, null, true)));
    } else if (open != null && !open.choices().isEmpty()) {
      open.choices().forEach(choice -> candidates.add(new Candidate(choice)));
    } else if (open != null
        && open.type().equals("text")
        && !NAMES_A_FILE.matcher(previous).matches()) {
      // A column may come at the end of a formula or a list.
      String stem = line.word().substring(0, line.wordCursor()).replaceFirst("[\\w.]*$", "");
      columns(line.words())
          .forEach(
              name ->
                  candidates.add(new Candidate(stem + name, name, null, null, null, null, false)));
    } else {
      new Completers.FileNameCompleter().complete(reader, line, candidates);
    }
  }

  /** The kind, and then the algorithm, that a command such as {@code algo:use} takes. */
  private static Optional<List<String>> ofAlgorithms(
      String command, List<String> before, NameCompletion names) {
    List<String> given = before.subList(before.lastIndexOf(command) + 1, before.size());
    boolean positional = command.matches("algo:(list|describe|use|check)");
    if (given.isEmpty()
        ? positional
        : given.get(given.size() - 1).equals("--kind")
            && (positional || command.equals("plugin:new"))) {
      return Optional.of(names.kinds());
    }
    return positional
            && given.size() == 1
            && !command.equals("algo:list")
            && !given.get(0).startsWith("-")
        ? Optional.of(names.algorithms(given.get(0)))
        : Optional.empty();
  }

  /** Those of the results on the line, and those that the command's help lists. */
  private List<String> parts(Optional<String> command, List<String> before, NameCompletion names) {
    Stream<String> own =
        command.stream()
            .flatMap(
                name ->
                    platform
                        .help(name)
                        .lines()
                        .dropWhile(text -> !text.endsWith("for --part"))
                        .skip(1)
                        .limit(1))
            .flatMap(text -> Stream.of(text.strip().split(", ", -1)));
    return Stream.concat(names.parts(before).stream(), own).distinct().toList();
  }

  /** Adds the kinds and algorithms of {@code --with}, or the distributions, if they belong here. */
  private static boolean addStarts(
      String option,
      Description.Entry entry,
      String word,
      NameCompletion names,
      List<Candidate> candidates) {
    String stem = word.replaceFirst("[\\w-]*$", "");
    List<String> starts;
    if (option.equals("--with")) {
      starts =
          stem.endsWith("=")
              ? names.algorithms(stem.substring(stem.lastIndexOf(',') + 1, stem.length() - 1))
              : names.kinds().stream().map(kind -> kind + "=").toList();
    } else if ((stem.isEmpty() && entry.type().matches("distribution|law"))
        || (stem.strip().endsWith("~") && !option.equals("--formula"))) {
      starts = names.algorithms("distribution");
    } else {
      return false;
    }
    starts.forEach(
        name ->
            candidates.add(
                new Candidate(stem + name, name, null, null, null, null, stem.endsWith("="))));
    return true;
  }

  /**
   * The columns of the table that the line names, by a variable or by a file that is small enough
   * to read at a keystroke.
   */
  private List<String> columns(List<String> words) {
    for (String word : words) {
      Object table = word.startsWith("$") ? session.get(word.substring(1)) : word;
      if (table instanceof ConsoleValue value
          && value.unwrapped() instanceof Result<?> result
          && result.partial().orElse(null) instanceof Table held) {
        return held.names();
      }
      if (table instanceof String file
          && new File(file).isFile()
          && new File(file).length() < LARGEST_READ) {
        try {
          return platform
              .run(run -> ((Table) run.use(Converter.class, "table").convert(file, run)).names())
              .partial()
              .orElse(List.of());
        } catch (InputException notATable) {
          return List.of();
        }
      }
    }
    return List.of();
  }
}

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
import org.jline.builtins.Completers;
import org.jline.reader.Candidate;
import org.jline.reader.Completer;
import org.jline.reader.LineReader;
import org.jline.reader.ParsedLine;

/** Completes commands, options, their choices, and files, from the declarations. */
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
    if (command.isEmpty()) {
      Stream.concat(commands.stream(), Commands.OWN.stream())
          .forEach(name -> candidates.add(new Candidate(name)));
      return;
    }
    Map<String, Description.Entry> options = platform.describe(command.get()).options();
    Description.Entry open = options.get(before.get(before.size() - 1));
    if (line.word().startsWith("-") && (open == null || open.type().equals("switch"))) {
      options.forEach(
          (flag, entry) ->
              candidates.add(new Candidate(flag, flag, null, entry.help(), null, null, true)));
    } else if (open != null && !open.choices().isEmpty()) {
      open.choices().forEach(choice -> candidates.add(new Candidate(choice)));
    } else if (open != null
        && open.type().equals("text")
        && !NAMES_A_FILE.matcher(before.get(before.size() - 1)).matches()) {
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

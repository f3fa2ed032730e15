package org.aleator.shell;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.aleator.api.platform.Description;
import org.aleator.api.platform.Platform;
import org.jline.builtins.Completers;
import org.jline.reader.Candidate;
import org.jline.reader.Completer;
import org.jline.reader.LineReader;
import org.jline.reader.ParsedLine;

/** Completes commands, options, their choices, and files, from the declarations. */
record Completion(Platform platform, Session session) implements Completer {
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
    } else {
      new Completers.FileNameCompleter().complete(reader, line, candidates);
    }
  }
}

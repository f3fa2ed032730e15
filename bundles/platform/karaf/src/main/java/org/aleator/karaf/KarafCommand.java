package org.aleator.karaf;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.aleator.api.InputException;
import org.aleator.api.platform.Platform;
import org.aleator.api.result.Result;
import org.aleator.internal.ConsoleValue;
import org.aleator.internal.Invocation;
import org.apache.karaf.shell.api.console.Command;
import org.apache.karaf.shell.api.console.Completer;
import org.apache.karaf.shell.api.console.Function;
import org.apache.karaf.shell.api.console.Parser;
import org.apache.karaf.shell.api.console.Session;
import org.jspecify.annotations.Nullable;

/** One of the platform's commands, as Karaf calls it. */
record KarafCommand(Platform platform, String command) implements Command {
  @Override
  public String getScope() {
    return command.contains(":") ? command.substring(0, command.indexOf(':')) : "aleator";
  }

  @Override
  public String getName() {
    return command.substring(command.indexOf(':') + 1);
  }

  @Override
  public String getDescription() {
    return platform.describe(command).summary();
  }

  @Override
  public @Nullable Completer getCompleter(boolean scoped) {
    return null;
  }

  @Override
  public @Nullable Parser getParser() {
    return null;
  }

  @Override
  public @Nullable Object execute(Session session, List<Object> given) {
    List<Object> words = new ArrayList<>(List.of(command));
    for (Object word : given) {
      if (word == null) {
        throw new InputException(
            "The value after "
                + words.get(words.size() - 1)
                + " is null: a variable is not set, or a field is undefined.");
      }
      words.add(ConsoleValue.forPlatform(word, KarafCommand::refuseClosure));
    }
    Invocation invocation = new Invocation(platform, words);
    Optional<String> help = invocation.help();
    if (help.isPresent()) {
      return help.get().stripTrailing();
    }
    Result<?> result = invocation.run(System.err, false, Thread.currentThread()::isInterrupted);
    if (!invocation.takesOutput()) {
      return new ConsoleValue(result, invocation);
    }
    result.warnings().forEach(warning -> System.err.println("Warning: " + warning));
    return null;
  }

  private static Object refuseClosure(Object word) {
    if (word instanceof Function || word instanceof org.apache.felix.service.command.Function) {
      throw new InputException(
          "A closure cannot be an argument in Karaf's console. Give a formula in quotes.");
    }
    return word;
  }
}

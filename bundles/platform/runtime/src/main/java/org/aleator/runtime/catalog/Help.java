package org.aleator.runtime.catalog;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.aleator.api.InputException;
import org.aleator.api.platform.Description;
import org.aleator.internal.FigureOptions;
import org.aleator.runtime.options.Describer;
import org.aleator.runtime.registry.Leases;

/** The help texts, made from the declarations. */
public final class Help {
  private static final int WIDTH = 100;
  private static final int INDENT = 28;

  /** Where a newcomer starts. */
  private static final String[][] GOALS = {
    {"Look at a file", "data:summary, plot:histogram, plot:scatter"},
    {"Put an error bar on a statistic", "bootstrap:ci"},
    {"Compare two groups", "bootstrap:test"},
    {"Fit a line, a curve or a distribution", "regression:ols, regression:glm, optimize:mle"},
    {"Fit a Bayesian model", "mcmc:sample"},
    {"Find groups", "em:mixture, learning:cluster"},
    {"Follow a series through noise", "filtering:filter"},
    {"Simulate", "montecarlo:mean, variates:draw"},
    {"Solve, minimise or integrate", "optimize:root, optimize:minimize, integrate:quad"},
    {"Add a method of your own", "plugin:new"}
  };

  private final Leases leases;
  private final Describer describer;
  private final StringBuilder text = new StringBuilder();

  /** For a job's algorithms. */
  public Help(Leases leases) {
    this.leases = leases;
    this.describer = new Describer(leases);
  }

  /** Help on a command, on an area, or on the whole for the empty word. */
  public String on(String topic) {
    List<String> commands = leases.registry().names("command");
    List<String> inArea = commands.stream().filter(name -> name.startsWith(topic + ":")).toList();
    if (topic.isEmpty()) {
      overview(commands);
    } else if (commands.contains(topic)) {
      command(topic);
    } else if (!inArea.isEmpty()) {
      inArea.forEach(name -> row(name, describer.command(name).summary()));
    } else {
      throw InputException.unknown("command", topic, commands);
    }
    return text.toString();
  }

  private void overview(List<String> commands) {
    text.append(
        """
        Aleator: statistical computing on the JVM.

          aleator                    the console
          aleator COMMAND [OPTIONS]  one command; add --help for its options
          aleator SCRIPT.gosh        a script
          aleator help AREA          what each command of an area does

        What do you want to do?
        """);
    for (String[] goal : GOALS) {
      if (commands.contains(goal[1].split(",", -1)[0])) {
        text.append("  ")
            .append(goal[0])
            .append(" ".repeat(38 - goal[0].length()))
            .append(goal[1])
            .append('\n');
      }
    }
    text.append("\nAll commands\n");
    Map<String, List<String>> areas = new TreeMap<>();
    commands.forEach(
        name ->
            areas
                .computeIfAbsent(
                    name.substring(0, name.indexOf(':') + 1), area -> new ArrayList<>())
                .add(name.substring(name.indexOf(':') + 1)));
    areas.forEach((area, verbs) -> row(area, String.join(", ", verbs)));
    text.append("\nOptions of every command\n");
    describer.common().forEach(this::option);
  }

  private void command(String name) {
    Description description = describer.command(name);
    Map<String, Description.Entry> own = new LinkedHashMap<>(description.options());
    own.entrySet().removeAll(describer.common().entrySet());
    // The reader's options would drown a command's own, so only the commands on tables spell them
    // out.
    Map<String, Description.Entry> reader =
        leases.registry().has("converter", "table")
            ? describer.options(leases.inspect("converter", "table"))
            : Map.of();
    boolean abridged =
        !name.startsWith("data:")
            && own.entrySet()
                .removeIf(
                    option ->
                        reader.containsKey(option.getKey())
                            && reader.get(option.getKey()).help().equals(option.getValue().help()));
    text.append(name).append(": ").append(description.summary()).append(".\n");
    text.append(own.isEmpty() ? "" : "\nOptions\n");
    own.forEach(this::option);
    describer
        .kinds(name)
        .forEach(
            (flag, kind) -> {
              text.append("\nChoices of ").append(flag).append('\n');
              for (String algorithm : leases.registry().names(kind.name())) {
                row(
                    algorithm,
                    leases
                        .inspect(kind.name(), algorithm)
                        .declaration()
                        .map(a -> a.summary() + (a.caution().isEmpty() ? "" : ". " + a.caution()))
                        .orElse(""));
              }
            });
    List<String> parts = describer.parts(name);
    if (!parts.isEmpty()) {
      text.append("\nTables of the result, for --part\n  ")
          .append(String.join(", ", parts))
          .append('\n');
    }
    text.append("\nEvery command also takes ")
        .append(
            describer.common().keySet().stream()
                .filter(flag -> !FigureOptions.NAMES.contains(flag.substring(2)))
                .collect(Collectors.joining(", ")))
        .append(".\nIts figure takes --")
        .append(String.join(", --", FigureOptions.NAMES))
        .append(".\n");
    text.append(
        abridged
            ? "\nTables also take "
                + String.join(", ", reader.keySet())
                + "; see data:read --help.\n"
            : "");
    text.append("\nExample\n  ").append((name + " " + description.example()).strip()).append('\n');
  }

  private void option(String flag, Description.Entry entry) {
    StringJoiner notes = new StringJoiner("; ", " (", ")").setEmptyValue("");
    if (entry.required()) {
      notes.add("required");
    }
    if (entry.positional()) {
      notes.add("the option's name may be left out");
    }
    if (!entry.choices().isEmpty() && entry.choices().size() <= 8) {
      notes.add(String.join(", ", entry.choices()));
    }
    if (!entry.range().isEmpty()) {
      notes.add(entry.range());
    }
    entry.byDefault().ifPresent(value -> notes.add("default " + value));
    if (entry.repeatable()) {
      notes.add("repeatable");
    }
    if (!entry.algorithms().isEmpty()) {
      notes.add(
          entry.algorithms().size() > 6
              ? "for some methods"
              : "for " + String.join(", ", entry.algorithms()));
    }
    row(
        entry.type().equals("switch") ? flag : flag + " " + entry.type().toUpperCase(Locale.ROOT),
        entry.help() + notes);
  }

  private void row(String term, String words) {
    StringBuilder line = new StringBuilder("  " + term);
    for (String word : words.split(" ", -1)) {
      if (line.length() > INDENT && line.length() + word.length() >= WIDTH) {
        text.append(line).append('\n');
        line.setLength(0);
      }
      line.append(" ".repeat(Math.max(1, INDENT + 1 - line.length()))).append(word);
    }
    text.append(line.toString().stripTrailing()).append('\n');
  }
}

package org.aleator.shell;

import java.lang.reflect.Method;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.aleator.api.platform.Platform;
import org.apache.felix.service.command.CommandProcessor;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Descriptor;
import org.apache.felix.service.command.Parameter;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceReference;

/** Help on the console's own words, and on those of Gogo that it offers. */
final class ConsoleHelp {
  private static final Map<String, String> WORDS =
      new TreeMap<>(
          Map.ofEntries(
              word(
                  "help",
                  "help [AREA | COMMAND | WORD]",
                  "Explains a command, an area, or one of the console's own words.",
                  "help bootstrap:ci"),
              word(
                  "show",
                  "show VALUE [--part NAME] [--out FILE] [--plot FILE] [--json]",
                  "Prints a value, also inside a loop, or writes a result that you hold. It takes --title and a figure's other options.",
                  "show $fit --plot fit.svg --title 'Residuals'"),
              word(
                  "range",
                  "range FIRST LAST",
                  "Gives the whole numbers from the first to the last, both included.",
                  "each (range 1 5) { echo $it }"),
              word("exit", "exit [STATUS]", "Leaves the console, or ends a script.", "exit 1"),
              word(
                  "each",
                  "each [-r] LIST { ... }",
                  "Runs the closure for each item, which is $it. With -r it gives the list of their values, which --data takes as a table.",
                  "fits = (each -r [10 100] { montecarlo:mean --f x --draw 'x ~ normal(0, 1)' --n $it })"),
              word(
                  "if",
                  "if { CONDITION } { ... } [else { ... }]",
                  "Runs the first closure if the condition holds, and else the second.",
                  "if { ($fit status) equals ok } { show $fit } else { echo failed }"),
              word(
                  "not",
                  "not { CONDITION }",
                  "Gives true if the condition does not hold.",
                  "not { ($fit status) equals ok }"),
              word(
                  "while",
                  "while { CONDITION } { ... }",
                  "Repeats the closure as long as the condition holds.",
                  "i = 0; while { %(i < 3) } { echo $i; i = %(i + 1) }"),
              word(
                  "until",
                  "until { CONDITION } { ... }",
                  "Repeats the closure until the condition holds.",
                  "i = 0; until { %(i == 3) } { i = %(i + 1) }"),
              word(
                  "try",
                  "try { ... } [catch { ... }]",
                  "Carries on after an error, which is $exception in the second closure.",
                  "try { data:read gone.csv } catch { echo missing }"),
              word(
                  "throw",
                  "throw MESSAGE",
                  "Raises an error, which stops a script unless try catches it.",
                  "throw 'no rows are left'"),
              word(
                  "break",
                  "break",
                  "Leaves the loop that it is in.",
                  "each [1 2 3] { echo $it; break }"),
              word(
                  "continue",
                  "continue",
                  "Goes on to the loop's next turn.",
                  "each [1 2 3] { continue }"),
              word(
                  "echo",
                  "echo WORDS",
                  "Prints its words on one line.",
                  "echo 'standard error:' ($fit se)"),
              word("cat", "cat FILES", "Prints files.", "cat notes.txt"),
              word(
                  "grep",
                  "grep [-i] [-v] PATTERN [FILES]",
                  "Prints the lines that match.",
                  "grep new examples/data/patients.csv"),
              word(
                  "head",
                  "head [-n COUNT] [FILES]",
                  "Prints the first lines.",
                  "head -n 3 examples/data/patients.csv"),
              word(
                  "tail",
                  "tail [-n COUNT] [FILES]",
                  "Prints the last lines.",
                  "tail -n 3 examples/data/patients.csv"),
              word(
                  "sort",
                  "sort [-r] [-n] [FILES]",
                  "Sorts lines of text. A table is sorted by data:read --sort.",
                  "cat names.txt | sort"),
              word(
                  "wc",
                  "wc [-l] [FILES]",
                  "Counts lines, words and characters.",
                  "wc -l examples/data/patients.csv"),
              word("ls", "ls [FOLDER]", "Lists a folder.", "ls examples"),
              word("pwd", "pwd", "Prints the working folder.", "pwd"),
              word("sleep", "sleep SECONDS", "Waits.", "sleep 2"),
              word("clear", "clear", "Clears the screen.", "clear"),
              word(
                  "set", "set", "Lists the variables. One is set by NAME = VALUE.", "n = 100; set"),
              word("type", "type WORD", "Says which command a word runs.", "type each"),
              word(
                  "new",
                  "new CLASS [ARGUMENTS]",
                  "Makes a Java object.",
                  "list = (new java.util.ArrayList)"),
              word(
                  "keys",
                  "$VALUE [FIELD ...] keys",
                  "Lists all the fields of a result, or of one of its fields.",
                  "$fit intervals keys"),
              word(
                  "part",
                  "$VALUE part [NAME]",
                  "Lists the tables of a result, or gives one of them.",
                  "data:read ($fit part estimates)")));

  private ConsoleHelp() {}

  private static Map.Entry<String, String> word(
      String name, String usage, String meaning, String example) {
    return Map.entry(name, usage + "\n\n" + meaning + "\n\nExample\n  " + example);
  }

  /** The words that start a statement. */
  static List<String> words() {
    return WORDS.keySet().stream()
        .filter(word -> !word.equals("keys") && !word.equals("part"))
        .toList();
  }

  /** The names of the commands that other bundles give Gogo, such as {@code felix:lb}. */
  static List<String> foreign(CommandSession gogo, Platform platform) {
    Set<String> own = Set.copyOf(platform.commands());
    return gogo.get(".commands") instanceof Collection<?> all
        ? all.stream()
            .map(String::valueOf)
            .filter(
                name -> !own.contains(name) && !name.startsWith("gogo:") && !name.startsWith("*"))
            .sorted()
            .toList()
        : List.of();
  }

  static String on(String topic, CommandSession gogo, Platform platform) {
    List<String> foreign = foreign(gogo, platform);
    if (topic.isEmpty()) {
      return platform.help("")
          + Prompt.GUIDE
          + "\n\nThe console's own words, which help also explains\n  "
          + String.join(", ", words())
          + "\n  and those of help felix";
    }
    String own = WORDS.get(topic.replaceFirst("^gogo:", ""));
    if (own != null) {
      return own;
    }
    if (platform.commands().stream()
        .noneMatch(name -> name.equals(topic) || name.startsWith(topic + ":"))) {
      List<String> matching =
          foreign.stream()
              .filter(
                  name ->
                      name.equals(topic)
                          || name.endsWith(":" + topic)
                          || name.startsWith(topic + ":"))
              .toList();
      if (!matching.isEmpty()) {
        return matching.stream()
            .map(name -> described(name, !name.startsWith(topic + ":")))
            .collect(Collectors.joining("\n"));
      }
    }
    return platform.help(topic).stripTrailing();
  }

  /** From the {@link Descriptor}s of the service that offers the command. */
  private static String described(String command, boolean inFull) {
    String function = command.substring(command.indexOf(':') + 1);
    BundleContext context = FrameworkUtil.getBundle(ConsoleHelp.class).getBundleContext();
    Set<String> lines = new LinkedHashSet<>();
    for (Bundle bundle : context.getBundles()) {
      for (ServiceReference<?> service :
          Objects.requireNonNullElse(bundle.getRegisteredServices(), new ServiceReference<?>[0])) {
        if (command.equals(service.getProperty(CommandProcessor.COMMAND_SCOPE) + ":" + function)) {
          Stream.ofNullable(context.getService(service))
              .flatMap(target -> Stream.of(target.getClass().getMethods()))
              .filter(
                  method ->
                      method.getName().equals(function)
                          && method.isAnnotationPresent(Descriptor.class))
              .sorted(Comparator.comparingInt(Method::getParameterCount))
              .forEach(method -> describe(command, method, inFull, lines));
          context.ungetService(service);
        }
      }
    }
    return lines.isEmpty()
        ? command + ": its bundle gives no description."
        : lines.stream().limit(inFull ? lines.size() : 1).collect(Collectors.joining("\n"));
  }

  private static void describe(String command, Method method, boolean inFull, Set<String> lines) {
    lines.add(command + ": " + method.getAnnotation(Descriptor.class).value());
    Stream.of(method.getParameters())
        .filter(parameter -> inFull && parameter.isAnnotationPresent(Descriptor.class))
        .forEach(
            parameter -> {
              Parameter flag = parameter.getAnnotation(Parameter.class);
              lines.add(
                  String.format(
                      Locale.ROOT,
                      "  %-26s %s",
                      flag == null ? "ARGUMENT" : String.join(", ", flag.names()),
                      parameter.getAnnotation(Descriptor.class).value()));
            });
  }
}

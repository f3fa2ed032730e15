package org.aleator.shell;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.aleator.api.InputException;
import org.aleator.api.platform.Platform;
import org.aleator.api.result.Result;
import org.aleator.internal.ConsoleValue;
import org.aleator.internal.Invocation;
import org.apache.felix.gogo.jline.Builtin;
import org.apache.felix.gogo.jline.Posix;
import org.apache.felix.gogo.jline.Procedural;
import org.apache.felix.service.command.CommandProcessor;
import org.apache.felix.service.command.Function;
import org.apache.felix.service.command.Process;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;

/** Offers Gogo the platform's commands, the console's own, and Gogo's loops and text tools. */
final class Commands implements AutoCloseable {
  static final List<String> CONTROL =
      List.of("each", "if", "not", "while", "until", "try", "throw", "break", "continue");
  static final List<String> TEXT =
      List.of("echo", "cat", "grep", "head", "tail", "sort", "wc", "ls", "pwd", "sleep", "clear");
  static final List<String> OWN = List.of("help", "show", "range", "exit");

  private final BundleContext context;
  private final Platform platform;
  private final Session opener;
  private final List<ServiceRegistration<?>> fixed = new ArrayList<>();
  private final Map<String, ServiceRegistration<?>> offered = new HashMap<>();

  Commands(BundleContext context, CommandProcessor processor, Platform platform, Session opener) {
    this.context = context;
    this.platform = platform;
    this.opener = opener;
    fixed.add(register("gogo", CONTROL, new Procedural()));
    Posix posix = new Posix(processor);
    fixed.add(register("gogo", TEXT.stream().filter(word -> !word.equals("echo")).toList(), posix));
    fixed.add(register("gogo", List.of("echo"), new Echo(posix)));
    fixed.add(register("gogo", List.of("set", "type", "new"), new Builtin()));
    fixed.add(
        register(
            "gogo",
            List.of("help"),
            (Function)
                (gogo, words) ->
                    ConsoleHelp.on(
                        words.isEmpty() ? "" : String.valueOf(words.get(0)), gogo, platform)));
    fixed.add(
        register(
            "gogo", List.of("show"), (Function) (gogo, words) -> show(opener.of(gogo), words)));
    fixed.add(register("gogo", List.of("range"), (Function) (gogo, words) -> range(words)));
    fixed.add(
        register(
            "gogo",
            List.of("exit"),
            (Function)
                (gogo, words) ->
                    opener
                        .of(gogo)
                        .exit(words.isEmpty() ? 0 : Integer.parseInt(words.get(0).toString()))));
  }

  private ServiceRegistration<?> register(String scope, List<String> functions, Object target) {
    return context.registerService(
        Object.class.getName(),
        target,
        FrameworkUtil.asDictionary(
            Map.of(
                CommandProcessor.COMMAND_SCOPE,
                scope,
                CommandProcessor.COMMAND_FUNCTION,
                functions.toArray(new String[0]))));
  }

  /**
   * Catches up with the plugins, and returns the names of the platform's commands. One that is gone
   * stays known to Gogo, so that the platform can say why it is gone.
   */
  synchronized Set<String> refresh() {
    for (String name : platform.commands()) {
      int colon = name.indexOf(':');
      offered.computeIfAbsent(
          name,
          key ->
              register(
                  name.substring(0, Math.max(0, colon)),
                  List.of(name.substring(colon + 1)),
                  (Function) (gogo, words) -> call(opener.of(gogo), name, words)));
    }
    return Set.copyOf(offered.keySet());
  }

  /** The whole numbers from the first to the last, both included. */
  private static List<Long> range(List<Object> ends) {
    if (ends.size() != 2
        || !ends.stream().allMatch(end -> String.valueOf(end).matches("-?\\d{1,7}"))) {
      throw new InputException(
          "range takes two whole numbers of up to seven digits, as in (range 1 5).");
    }
    return LongStream.rangeClosed(
            Long.parseLong(ends.get(0).toString()), Long.parseLong(ends.get(1).toString()))
        .boxed()
        .collect(Collectors.toCollection(ArrayList::new));
  }

  /** Prints values; or with options, writes or prints one as a command would have. */
  private @Nullable Object show(Session session, List<Object> values) {
    List<Object> options = values.stream().skip(1).map(word -> forPlatform(session, word)).toList();
    if (options.isEmpty() || !String.valueOf(options.get(0)).matches("--[a-z].*")) {
      values.forEach(value -> session.show(value, List.of()));
      return null;
    }
    if (values.get(0) == null) {
      throw new InputException("There is nothing to show: a variable is not set.");
    }
    Object held = forPlatform(session, values.get(0));
    Invocation invocation = new Invocation(platform, options);
    Result<?> result =
        invocation.write(held instanceof Result<?> whole ? whole : platform.run(run -> held));
    if (held instanceof Result<?> whole) {
      result.warnings().stream()
          .filter(warning -> !whole.warnings().contains(warning))
          .forEach(warning -> session.say("Warning: " + warning));
    }
    session.show(new ConsoleValue(result, invocation), options);
    return null;
  }

  private @Nullable Object call(
      Session session, String name, List<? extends @Nullable Object> given)
      throws InterruptedException {
    List<Object> words = new ArrayList<>(List.of(name));
    for (Object word : given) {
      if (word == null) {
        throw new InputException(
            "The value after "
                + words.get(words.size() - 1)
                + " is null: a variable is not set, or a field is undefined. A field is read as ($fit se), not $fit.se.");
      }
      if (word instanceof BigDecimal computed && computed.precision() == 7) {
        session.say(
            "Warning: Gogo's %(...) keeps 7 digits. For all of them, give the option the formula itself, such as 1/3.");
      }
      if (word instanceof CharSequence && word.toString().matches("(.*,)?\\w+=(,.*)?")) {
        throw new InputException(
            "A value is missing in \""
                + word
                + "\": a variable is not set. A field is read as m = ($fit se) and then $m, not as $fit.se.");
      }
      words.add(forPlatform(session, word));
    }
    Invocation invocation = new Invocation(platform, words);
    boolean hasClosure = given.stream().anyMatch(Function.class::isInstance);
    if (hasClosure) {
      // Gogo runs a closure only on the thread of its statement.
      invocation.keepToOneThread();
    }
    Optional<String> help = invocation.help();
    if (help.isPresent()) {
      return help.get().stripTrailing();
    }
    session.debug(invocation.debug());
    Result<?> result = session.run(invocation, hasClosure);
    refresh();
    if (invocation.takesOutput() && feedsPipe()) {
      // Gogo would print the value into the pipe, after the table.
      result.warnings().forEach(warning -> session.say("Warning: " + warning));
      return null;
    }
    return new ConsoleValue(result, invocation);
  }

  private static boolean feedsPipe() {
    Process stage = Process.Utils.current();
    if (stage == null || stage.job() == null) {
      return false;
    }
    List<Process> stages = stage.job().processes();
    return stages.contains(stage) && stages.indexOf(stage) < stages.size() - 1;
  }

  private static Object forPlatform(Session session, Object word) {
    return ConsoleValue.forPlatform(
        word,
        item -> item instanceof Function closure ? new ConsoleClosure(session, closure) : item);
  }

  @Override
  public synchronized void close() {
    Stream.concat(fixed.stream(), offered.values().stream())
        .forEach(ServiceRegistration::unregister);
  }
}

package org.aleator.shell;

import java.io.InputStream;
import java.io.PrintStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.aleator.api.CancelledException;
import org.aleator.api.InputException;
import org.aleator.api.data.Table;
import org.aleator.api.platform.Platform;
import org.aleator.api.result.Result;
import org.aleator.api.result.Status;
import org.aleator.internal.ConsoleValue;
import org.aleator.internal.Invocation;
import org.apache.felix.gogo.runtime.CommandNotFoundException;
import org.apache.felix.gogo.runtime.SyntaxError;
import org.apache.felix.service.command.CommandProcessor;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Converter;
import org.apache.felix.service.command.Function;
import org.apache.felix.service.command.Job;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;

/** One Gogo session: runs statements, prints their values, and puts errors in plain words. */
final class Session implements AutoCloseable {
  /** The variable by which Gogo's session knows this one. */
  private static final String SELF = ".aleator";

  // These are taken before Gogo starts: a session that is given Gogo's own streams recurses for
  // ever.
  private final InputStream in;
  private final PrintStream out;
  private final PrintStream err;

  private final Platform platform;
  private final BooleanSupplier stopping;
  private final Deque<Bundle> started = new ArrayDeque<>();
  private final CommandSession gogo;
  private final Commands commands;
  private final BundleWords bundles;
  private final ServiceRegistration<?> converter;
  private final Optional<Recorder> recorder;
  private final NestedSeeds seeds;
  private volatile OptionalInt exit = OptionalInt.empty();
  private final AtomicInteger inForeground = new AtomicInteger();
  private volatile boolean interrupted;
  private volatile boolean debug;
  private volatile Consumer<String> notices;

  Session(Platform platform, BooleanSupplier stopping) {
    this(platform, stopping, Optional.empty(), OptionalLong.empty());
  }

  /** With a recorder, nothing is printed and the first error is thrown. */
  Session(
      Platform platform, BooleanSupplier stopping, Optional<Recorder> recorder, OptionalLong seed) {
    this.recorder = recorder;
    this.seeds = new NestedSeeds(seed);
    this.in = recorder.isPresent() ? InputStream.nullInputStream() : System.in;
    this.out = recorder.map(Recorder::stream).orElse(System.out);
    this.err = recorder.map(Recorder::stream).orElse(System.err);
    this.notices = recorder.isPresent() ? recorder.get()::warn : err::println;
    this.platform = platform;
    this.stopping = stopping;
    BundleContext context = FrameworkUtil.getBundle(Session.class).getBundleContext();
    for (String name : List.of("org.apache.felix.gogo.runtime", "org.apache.felix.gogo.command")) {
      Arrays.stream(context.getBundles())
          .filter(
              bundle -> name.equals(bundle.getSymbolicName()) && bundle.getState() != Bundle.ACTIVE)
          .forEach(this::start);
    }
    CommandProcessor processor =
        context.getService(context.getServiceReference(CommandProcessor.class));
    gogo = processor.createSession(in, out, err);
    gogo.put(SELF, this);
    gogo.put("SCOPE", "gogo:felix:*");
    bundles = new BundleWords(context);
    converter = context.registerService(Converter.class, bundles, null);
    if (!System.getenv().getOrDefault("NO_COLOR", "").isEmpty()) {
      List.of("GREP_COLORS", "LS_COLORS")
          .forEach(variable -> gogo.put(variable, "mt=:fn=:ln=:se=:dr=:ex=:sl=:ot="));
    }
    commands = new Commands(context, processor, platform, this);
  }

  /** The session that a command was typed in. Gogo's commands are shared by all that are open. */
  Session of(CommandSession caller) {
    return caller.get(SELF) instanceof Session own ? own : this;
  }

  private void start(Bundle bundle) {
    try {
      bundle.start(Bundle.START_TRANSIENT);
      started.push(bundle);
    } catch (BundleException e) {
      throw new IllegalStateException("Gogo did not start", e);
    }
  }

  /**
   * Runs statements up to the first error, and returns the exit status. The origin names a script.
   */
  int run(String text, String origin) {
    int status = 0;
    int line = 0;
    try {
      Set<String> known = commands.refresh();
      List<GogoStatement> statements = GogoStatement.split(text, known);
      for (int i = 0; isOpen(); i++) {
        // A statement may install commands, whose words must then be quoted too.
        Set<String> now = commands.refresh();
        if (!now.equals(known)) {
          known = now;
          statements = GogoStatement.split(text, known);
        }
        if (i == statements.size()) {
          break;
        }
        line = statements.get(i).line();
        status = Math.max(status, run(statements.get(i)));
      }
      return status;
    } catch (Exception e) {
      if (exit.isEmpty()) {
        int at = e instanceof SyntaxError syntax && line == 0 ? syntax.line() + 1 : line;
        String message = (origin.isEmpty() ? "" : origin + " line " + at + ": ") + explain(e);
        if (recorder.isPresent() && !isStopping()) {
          throw new InputException(message, e);
        }
        err.println(message);
      }
      if (debug) {
        e.printStackTrace(err);
      }
      return e instanceof InterruptedException ? 1 : 2;
    }
  }

  private int run(GogoStatement statement) throws Exception {
    debug = false;
    interrupted = false;
    bundles.prepareFor(statement.text());
    if (statement.background() && recorder.isPresent()) {
      throw new InputException("A report cannot run a command in the background. Remove the &.");
    }
    if (statement.background()) {
      gogo.execute(
          statement.assigns() ? statement.text() + " &" : "gogo:show (" + statement.text() + ") &");
      return 0;
    }
    Object value = gogo.execute(statement.text());
    Optional<Result<?>> result =
        value instanceof ConsoleValue shown ? shown.asResult() : Optional.empty();
    if (recorder.isPresent()) {
      Optional.ofNullable(value)
          .filter(shown -> !statement.assigns())
          .ifPresent(shown -> recorder.get().show(shown, List.of()));
      recorder.get().end(statement);
    } else if (statement.assigns()
        || (value instanceof ConsoleValue shown && result.isPresent() && shown.wasPiped())) {
      result.ifPresent(
          kept -> kept.warnings().forEach(warning -> err.println("Warning: " + warning)));
    } else if (value != null) {
      out.println(value);
    }
    out.flush();
    return result.isPresent() && result.get().status() != Status.OK && !statement.assigns() ? 1 : 0;
  }

  private String explain(Exception e) {
    String message = Objects.requireNonNullElse(e.getMessage(), e.toString());
    if (e instanceof CommandNotFoundException missing) {
      List<String> known =
          Stream.of(platform.commands(), Commands.OWN, Commands.CONTROL, Commands.TEXT)
              .flatMap(List::stream)
              .toList();
      String hint = InputException.hint(missing.getCommand(), known);
      return "There is no command \""
          + missing.getCommand()
          + "\"."
          + (hint.startsWith(" Did") ? hint : " Type help to see them.");
    } else if (e instanceof SyntaxError) {
      return "Gogo cannot read this: "
          + message
          + ". Put formulas in single quotes, and close every quote and bracket.";
    } else if (message.startsWith("no matches found")) {
      return "Gogo took "
          + message.substring(message.indexOf(':') + 1).strip()
          + " for a pattern of file names. Put it in quotes.";
    } else if (e instanceof NullPointerException) {
      return "A value is null: a variable is not set, or a field is undefined. A field is read as ($fit se), not $fit.se.";
    }
    return e instanceof InterruptedException ? "Cancelled." : message;
  }

  /** Calls a closure from inside a job. The first argument is {@code $it}. */
  Object callBack(Function closure, List<?> arguments) {
    FinishedJobs.forget();
    try {
      Object value =
          closure.execute(
              gogo,
              arguments.stream()
                  .map(this::forClosure)
                  .collect(Collectors.toCollection(ArrayList::new)));
      return value instanceof ConsoleValue shown
          ? shown.unwrapped()
          : Objects.requireNonNullElse(value, Double.NaN);
    } catch (Exception e) {
      if (interrupted || isStopping()) {
        throw new CancelledException("The job was cancelled.");
      }
      throw new InputException("The closure failed: " + explain(e), e);
    }
  }

  private Object forClosure(Object argument) {
    if (argument instanceof Table table) {
      return new ConsoleValue(
          new Result<>(Status.OK, table, List.of(), platform.run(run -> table).provenance()),
          new Invocation(platform, List.of()));
    }
    return argument;
  }

  /** Prints a value, as {@code show} does. */
  void show(@Nullable Object value, List<Object> options) {
    if (recorder.isPresent()) {
      System.out.flush();
      recorder.get().show(Objects.requireNonNullElse(value, "null"), options);
    } else if (options.stream().noneMatch(word -> word.toString().matches("--(out|plot)(=.*)?"))) {
      System.out.println(value);
    }
  }

  /**
   * Runs a command, which Ctrl-C cancels if it is in the foreground. After that the statement
   * starts no other.
   */
  Result<?> run(Invocation invocation, boolean hasClosure) throws InterruptedException {
    if (interrupted && isForeground()) {
      throw new InterruptedException();
    }
    FinishedJobs.forget();
    boolean nested = seeds.isInClosure();
    long seed = invocation.seedByDefault(seeds.next());
    Result<?> result =
        hasClosure ? seeds.during(seed, () -> watched(invocation)) : watched(invocation);
    recorder.ifPresent(notes -> notes.ran(result, nested));
    return result;
  }

  private Result<?> watched(Invocation invocation) {
    if (!isForeground()) {
      return invocation.run(System.err, false, this::isStopping);
    }
    inForeground.incrementAndGet();
    try {
      return invocation.run(
          System.err,
          recorder.isEmpty() && System.getProperty("aleator.terminal", "").contains("progress"),
          () -> interrupted || isStopping());
    } finally {
      inForeground.decrementAndGet();
    }
  }

  /**
   * Cancels the statement in the foreground. A command is left to stop by itself, so that it can
   * give what it has.
   */
  void interrupt() {
    interrupted = true;
    Job job = gogo.foregroundJob();
    if (job != null && inForeground.get() == 0) {
      job.interrupt();
    }
  }

  @Nullable Object exit(int status) {
    exit = OptionalInt.of(status);
    return null;
  }

  OptionalInt exitStatus() {
    return exit;
  }

  boolean isOpen() {
    return exit.isEmpty() && !isStopping();
  }

  boolean isStopping() {
    return stopping.getAsBoolean();
  }

  private static boolean isForeground() {
    Job job = Job.Utils.current();
    while (job != null && job.parent() != null) {
      job = job.parent();
    }
    return job != null && job.status() == Job.Status.Foreground;
  }

  void debug(boolean on) {
    debug = on;
  }

  /** Tells the user something that is not the value of a statement. */
  void say(String message) {
    notices.accept(message);
  }

  void sayThrough(Consumer<String> printer) {
    notices = printer;
  }

  void set(String variable, Object value) {
    gogo.put(variable, value);
  }

  @Nullable Object get(String variable) {
    return gogo.get(variable);
  }

  List<String> variables() {
    return gogo.get(null) instanceof Collection<?> names
        ? names.stream().map(String::valueOf).sorted().toList()
        : List.of();
  }

  List<String> foreignCommands() {
    return ConsoleHelp.foreign(gogo, platform);
  }

  InputStream input() {
    return in;
  }

  @Override
  public void close() {
    commands.close();
    converter.unregister();
    gogo.close();
    try {
      for (Bundle bundle : started) {
        bundle.stop(Bundle.STOP_TRANSIENT);
      }
    } catch (BundleException e) {
      throw new IllegalStateException("Gogo did not stop", e);
    }
  }
}

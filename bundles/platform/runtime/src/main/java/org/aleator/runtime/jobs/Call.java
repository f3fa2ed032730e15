package org.aleator.runtime.jobs;

import java.util.List;
import java.util.Locale;
import org.aleator.api.Arguments;
import org.aleator.api.Command;
import org.aleator.api.Operation;
import org.aleator.api.Run;
import org.aleator.api.result.Fields;
import org.aleator.api.result.Inline;
import org.aleator.api.result.Outcome;
import org.aleator.api.result.Verdict;
import org.aleator.runtime.options.Binder;
import org.aleator.runtime.options.OptionCheck;
import org.aleator.runtime.options.Records;
import org.aleator.runtime.options.Words;

/** One call of a command on a run: from arguments to the answer. */
public final class Call {
  private final String command;
  private final Operation<?> operation;
  private final Class<?> type;
  private final Arguments arguments;
  private final JobRun run;

  /** Finds the command, and names the arguments that have no name. */
  public Call(String command, Arguments given, JobRun run) {
    this.command = command;
    this.operation = (Operation<?>) run.job().leases().use("command", command).instance();
    this.type = Records.argumentsOf(operation);
    this.arguments = Words.named(command, type, given);
    this.run = run;
  }

  /** The arguments, all with their names. */
  public Arguments arguments() {
    return arguments;
  }

  /** Whether the command reads this option itself. */
  public boolean declares(String option) {
    return OptionCheck.declares(type, option);
  }

  /** Whether the command itself writes the file that {@code --out} names. */
  public boolean writes(String file) {
    Command declaration = operation.getClass().getAnnotation(Command.class);
    String extension = declaration == null ? "" : declaration.streams();
    return declares("out")
        && (extension.isEmpty() || file.toLowerCase(Locale.ROOT).endsWith("." + extension));
  }

  /** Runs the command with its arguments, leaving aside the named ones unless it declares them. */
  public Object answer(List<String> aside) {
    Arguments own = arguments;
    for (String name : aside) {
      own = own.get(name).isEmpty() || declares(name) ? own : own.without(name);
    }
    OptionCheck check = new OptionCheck(run.job().leases());
    List<Object> method = own.get("method");
    boolean several =
        method.size() == 1
            && method.get(0) instanceof String text
            && (text.equals("all") || text.contains(","));
    if (several && !check.choices(type, "method").isEmpty()) {
      return new Race(this, check, run).of(own);
    }
    return solve(own, run);
  }

  String command() {
    return command;
  }

  Class<?> type() {
    return type;
  }

  Object solve(Arguments own, JobRun on) {
    OptionCheck check = new OptionCheck(on.job().leases());
    check.check(command, type, own);
    on.onChoice((option, algorithm) -> check.check(command, type, own.with(option, algorithm)));
    return detached(invoke(operation, new Binder(own, on.job().leases(), on).bind(type), on));
  }

  @SuppressWarnings("unchecked") // The type was read from the operation's own declaration.
  private static <A extends Record> Object invoke(Operation<A> operation, Object bound, Run run) {
    return operation.run((A) bound, run);
  }

  /**
   * An answer of a bundle's own type becomes plain fields, so that keeping it does not keep the
   * bundle.
   */
  private static Object detached(Object answer) {
    if (answer.getClass().getName().startsWith("org.aleator.api.")) {
      return answer;
    }
    return new Plain(
        Fields.of(answer), answer instanceof Outcome outcome ? outcome.verdict() : Verdict.OK);
  }

  private record Plain(@Inline Fields fields, Verdict verdict) implements Outcome {}
}

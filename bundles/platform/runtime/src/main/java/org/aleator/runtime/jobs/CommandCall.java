package org.aleator.runtime.jobs;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.aleator.api.Arguments;
import org.aleator.api.Command;
import org.aleator.api.Operation;
import org.aleator.api.Run;
import org.aleator.api.platform.Description;
import org.aleator.internal.FigureOptions;
import org.aleator.runtime.options.Binder;
import org.aleator.runtime.options.Describer;
import org.aleator.runtime.options.HostData;
import org.aleator.runtime.options.OptionCheck;
import org.aleator.runtime.options.PartChoice;
import org.aleator.runtime.options.Records;
import org.aleator.runtime.options.Words;
import org.jspecify.annotations.Nullable;

/** One call of a command on a run: from arguments to the answer. */
public final class CommandCall {
  private static final String[] NO_PARTS = {};

  private final String command;
  private final Operation<?> operation;
  private final Class<?> type;
  private final Arguments arguments;
  private final JobRun run;
  private final OptionCheck check;
  private final List<String> contested = new ArrayList<>(0);
  private Arguments figure = Arguments.none();
  private @Nullable PartChoice parts;

  /** Finds the command, and names the arguments that have no name. */
  public CommandCall(String command, Arguments given, JobRun run) {
    this.command = command;
    this.operation = (Operation<?>) run.job().leases().use("command", command).instance();
    this.type = Records.argumentsOf(operation);
    this.arguments = Words.named(command, type, HostData.settled(given));
    this.run = run;
    this.check = new OptionCheck(run.job().leases());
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
    String extension = declaration().map(Command::streams).orElse("");
    return declares("out")
        && (extension.isEmpty()
            || (file.toLowerCase(Locale.ROOT).endsWith("." + extension) && !isRearranged()));
  }

  /** Whether what is written is a race or a part, and so not what the command would stream. */
  private boolean isRearranged() {
    return isRace() || outputPart().isPresent();
  }

  /** The part of its own result that {@code --part} picks. */
  public Optional<String> outputPart() {
    return parts().output();
  }

  /** A command or an algorithm that has an option of this name keeps it. */
  private PartChoice parts() {
    if (parts == null) {
      boolean common =
          !arguments.get(PartChoice.OPTION).isEmpty()
              && !declares(PartChoice.OPTION)
              && (isRace() || check.unread(type, null, arguments).contains(PartChoice.OPTION));
      parts =
          common
              ? PartChoice.of(type, arguments, run)
              : new PartChoice(arguments, Optional.empty(), List.of());
      List<String> offered =
          isRace() ? Standings.PARTS : List.of(declaration().map(Command::parts).orElse(NO_PARTS));
      if (!offered.isEmpty()) {
        parts.requireAmong(command, Describer.withUsualParts(offered));
      }
    }
    return parts;
  }

  private Optional<Command> declaration() {
    return Optional.ofNullable(operation.getClass().getAnnotation(Command.class));
  }

  private boolean isRace() {
    List<Object> method = arguments.get("method");
    return method.size() == 1
        && method.get(0) instanceof String text
        && (text.equals("all") || text.contains(","))
        && !check.choices(type, "method").isEmpty();
  }

  /** Runs the command with its arguments, leaving aside the named ones unless it declares them. */
  public Answer answer(List<String> aside) {
    Arguments own = parts().arguments();
    for (String name : aside) {
      own = own.get(name).isEmpty() || declares(name) ? own : own.without(name);
    }
    if (!aside.isEmpty()) {
      own = withoutFigureOptions(own);
    }
    if (isRearranged() && !declaration().map(Command::streams).orElse("").isEmpty()) {
      own = own.without("out");
    }
    return isRace() ? Answer.of(new Race(this, check, run).of(own)) : solve(own, run);
  }

  /**
   * An option of the figure that some algorithm has too, as {@code slice} has {@code --width}, is
   * settled once the algorithm is known.
   */
  private Arguments withoutFigureOptions(Arguments given) {
    Arguments own = given;
    for (String name : FigureOptions.NAMES) {
      if (!given.get(name).isEmpty() && !declares(name)) {
        Description.Entry entry =
            new Describer(run.job().leases()).command(command).options().get("--" + name);
        if (entry == null || entry.algorithms().isEmpty()) {
          own = toFigure(name, own);
        } else if (!arguments.get("plot").isEmpty() && !isRace()) {
          contested.add(name);
        }
      }
    }
    return own;
  }

  private Arguments withoutUnreadFigureOptions(Arguments given) {
    Arguments own = given;
    for (String name : contested) {
      own = check.unread(type, null, own).contains(name) ? toFigure(name, own) : own;
    }
    return own;
  }

  private Arguments toFigure(String name, Arguments own) {
    for (Object value : figure.get(name).isEmpty() ? own.get(name) : List.of()) {
      figure = figure.and(name, value);
    }
    run.note(
        FigureOptions.NOTE, new Binder(figure, run.job().leases(), run).bind(FigureOptions.class));
    return own.without(name);
  }

  String command() {
    return command;
  }

  Class<?> type() {
    return type;
  }

  Answer solve(Arguments given, JobRun on) {
    Arguments own = withoutUnreadFigureOptions(given);
    check.check(command, type, own);
    check.ineffective(type, own).forEach(on::warn);
    on.onChoice(
        (option, algorithm) -> {
          Arguments settled = withoutUnreadFigureOptions(own.with(option, algorithm));
          check.check(command, type, settled);
          check.ineffective(type, settled).forEach(on::warn);
        });
    return Answer.of(invoke(operation, new Binder(own, on.job().leases(), on).bind(type), on));
  }

  @SuppressWarnings("unchecked") // The type was read from the operation's own declaration.
  private static <A extends Record> Object invoke(Operation<A> operation, Object bound, Run run) {
    return operation.run((A) bound, run);
  }
}

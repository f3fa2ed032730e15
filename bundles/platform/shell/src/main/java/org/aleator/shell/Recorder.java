package org.aleator.shell;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.aleator.api.Arguments;
import org.aleator.api.result.Provenance;
import org.aleator.api.result.Result;
import org.aleator.api.result.Status;
import org.aleator.internal.ConsoleValue;
import org.aleator.internal.FigureOptions;
import org.aleator.internal.Transcript;

/** Keeps what a session shows, in place of printing it. */
final class Recorder {
  private static final String WARNING = "Warning: ";

  private final ByteArrayOutputStream printed = new ByteArrayOutputStream();
  private final List<Transcript.Step> steps = new ArrayList<>();
  private final List<Transcript.Output> outputs = new ArrayList<>();
  private final List<Provenance> ran = new ArrayList<>();
  private final Map<String, String> inputs = new TreeMap<>();

  /** The results of the statement in hand whose warnings and figures have not been shown yet. */
  private final List<Result<?>> unseen = new ArrayList<>();

  /** Where Gogo's own words write. */
  PrintStream stream() {
    return new PrintStream(printed, true, UTF_8);
  }

  /** A command has run. Those inside another's closure are many, so only their inputs are kept. */
  synchronized void ran(Result<?> result, boolean nested) {
    inputs.putAll(result.provenance().inputs());
    if (nested) {
      return;
    }
    ran.add(result.provenance());
    if (result.provenance().command().equals("report:text")) {
      add(new Transcript.Display(result.fields(), true, false, Arguments.none()));
    } else if (!result.warnings().isEmpty() || isDrawn(result)) {
      unseen.add(result);
    }
  }

  private static boolean isDrawn(Result<?> result) {
    return result.provenance().arguments().containsKey("plot");
  }

  /** A value is shown, with these options. */
  synchronized void show(Object value, List<Object> options) {
    if (!(value instanceof ConsoleValue held)) {
      add(new Transcript.Printed(value + "\n"));
      return;
    }
    Optional<Result<?>> result = held.asResult();
    if (result.filter(own -> own.provenance().command().equals("report:text")).isEmpty()) {
      Arguments figure = figureOptions(options);
      boolean written =
          options.stream().anyMatch(word -> word.toString().matches("--(out|plot)(=.*)?"));
      boolean drawn =
          !figure.names().isEmpty()
              || options.stream().anyMatch(word -> word.toString().matches("--plot(=.*)?"));
      result.filter(own -> !written).ifPresent(unseen::remove);
      add(
          new Transcript.Display(
              held.asFields(),
              !written,
              drawn || (!written && result.filter(Recorder::isDrawn).isPresent()),
              figure));
    }
  }

  private static Arguments figureOptions(List<Object> words) {
    Arguments figure = Arguments.none();
    for (int i = 0; i < words.size(); i++) {
      String[] parts = words.get(i).toString().split("=", 2);
      if (parts[0].startsWith("--") && FigureOptions.NAMES.contains(parts[0].substring(2))) {
        boolean valued = i + 1 < words.size() && !words.get(i + 1).toString().startsWith("--");
        figure =
            figure.with(
                parts[0].substring(2),
                parts.length > 1 ? parts[1] : valued ? words.get(i + 1) : true);
      }
    }
    return figure;
  }

  synchronized void warn(String message) {
    add(
        new Transcript.Warning(
            message.startsWith(WARNING) ? message.substring(WARNING.length()) : message));
  }

  private void add(Transcript.Output output) {
    takePrinted();
    outputs.add(output);
  }

  private void takePrinted() {
    if (printed.size() > 0) {
      outputs.add(new Transcript.Printed(printed.toString(UTF_8)));
      printed.reset();
    }
  }

  /**
   * A statement has ended. What its commands warned of is shown, even if their results were not.
   */
  synchronized void end(GogoStatement statement) {
    takePrinted();
    unseen.stream()
        .filter(Recorder::isDrawn)
        .forEach(
            result -> add(new Transcript.Display(result.fields(), false, true, Arguments.none())));
    unseen.stream()
        .flatMap(
            result ->
                result.warnings().stream()
                    .map(
                        warning ->
                            result.status() == Status.OK
                                ? warning
                                : "(" + result.status() + ") " + warning))
        .distinct()
        .forEach(this::warn);
    unseen.clear();
    steps.add(new Transcript.Step(statement.source(), statement.line(), List.copyOf(outputs)));
    outputs.clear();
  }

  synchronized Transcript transcript() {
    return new Transcript(List.copyOf(steps), List.copyOf(ran), new TreeMap<>(inputs));
  }
}

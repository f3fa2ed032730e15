package org.aleator.montecarlo.studies;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.montecarlo.StudyProblem;
import org.aleator.api.result.Fields;
import org.aleator.api.result.Interval;
import org.aleator.api.result.Result;
import org.aleator.api.result.Status;
import org.jspecify.annotations.Nullable;

/**
 * Reads a command's results as the trials of a study.
 *
 * @param field the field that is studied
 * @param parameter which of its numbers, if it has several
 * @param intervals the names of the command's intervals
 * @param sizes those of its running estimate
 */
public record ResultReading(
    String field, Optional<String> parameter, List<String> intervals, double[] sizes) {
  private static final double NORMAL_975 = 1.959963984540054;

  /** For results of the same shape as this one. */
  public static ResultReading of(Result<?> first, Optional<String> parameter) {
    Fields fields = first.fields();
    String field =
        Stream.of("estimate", "value", "p_value")
            .filter(fields.asMap()::containsKey)
            .findFirst()
            .orElseThrow(
                () ->
                    new InputException(
                        "The command's result has no estimate to study. "
                            + String.join(" ", first.warnings())));
    if (fields.get(field) instanceof Fields several
        && parameter.filter(several.asMap()::containsKey).isEmpty()) {
      throw new InputException(
          "The command has named estimates, so pick one with --parameter."
              + InputException.hint(parameter.orElse(""), several.asMap().keySet()));
    }
    ResultReading bare = new ResultReading(field, parameter, List.of(), new double[0]);
    List<String> intervals =
        bare.pick(fields, "intervals") instanceof Fields named
            ? List.copyOf(named.asMap().keySet())
            : fields.asMap().containsKey("se") ? List.of("interval") : List.of();
    return new ResultReading(
        field,
        parameter,
        intervals,
        fields.asMap().get("running") instanceof Fields table
            ? table.numbers("columns", "n")
            : new double[0]);
  }

  /** A table that the command refuses, like an answer that is not valid, gives no trial. */
  public Optional<StudyProblem.Trial> attempt(Function<Run, Result<?>> once, Run run) {
    try {
      Result<?> result = once.apply(run);
      return result.status() == Status.OK ? Optional.of(read(result.fields())) : Optional.empty();
    } catch (InputException e) {
      return Optional.empty();
    }
  }

  private @Nullable Object pick(Fields fields, String name) {
    Object value = fields.asMap().get(name);
    return parameter.isPresent() && value instanceof Fields several
        ? several.asMap().get(parameter.get())
        : value;
  }

  private StudyProblem.Trial read(Fields fields) {
    double estimate =
        pick(fields, field) instanceof Number number ? number.doubleValue() : Double.NaN;
    double se = pick(fields, "se") instanceof Number number ? number.doubleValue() : Double.NaN;
    List<Interval> found = new ArrayList<>();
    for (String name : intervals) {
      Object ends =
          pick(fields, "intervals") instanceof Fields named
              ? named.asMap().get(name)
              : pick(fields, "interval") instanceof double[] own
                  ? own
                  : new double[] {estimate - NORMAL_975 * se, estimate + NORMAL_975 * se};
      found.add(
          ends instanceof double[] pair
              ? new Interval(pair[0], pair[1])
              : new Interval(Double.NaN, Double.NaN));
    }
    return new StudyProblem.Trial(
        estimate,
        se,
        found,
        fields.asMap().get("running") instanceof Fields table
            ? table.numbers("columns", "estimate")
            : new double[0]);
  }
}

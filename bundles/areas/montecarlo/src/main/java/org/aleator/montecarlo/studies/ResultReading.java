package org.aleator.montecarlo.studies;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.montecarlo.StudyProblem;
import org.aleator.api.result.Fields;
import org.aleator.api.result.Interval;
import org.jspecify.annotations.Nullable;

/**
 * Reads a command's results as the trials of a study.
 *
 * @param field the field that is studied, with dots between the steps of a path
 * @param parameter which of its numbers, if it has several
 * @param intervals the names of the command's intervals
 * @param sizes those of its running estimate
 */
public record ResultReading(
    String field, Optional<String> parameter, List<String> intervals, double[] sizes) {
  private static final double NORMAL_975 = 1.959963984540054;

  /** For results of the same shape as this one. */
  public static ResultReading of(
      Fields fields, Optional<String> asked, Optional<String> parameter) {
    String warnings =
        fields.asMap().get("warnings") instanceof List<?> all
            ? all.stream().map(warning -> " " + warning).collect(Collectors.joining())
            : "";
    String field =
        asked
            .or(
                () ->
                    Stream.of("estimate", "value", "p_value")
                        .filter(fields.asMap()::containsKey)
                        .findFirst())
            .orElseThrow(
                () ->
                    new InputException(
                        "The command's result has no estimate to study. Name another field by --field."
                            + warnings));
    Object value = at(fields, field);
    if (asked.isPresent()
        && !(value instanceof Number || value instanceof Boolean || value instanceof Fields)) {
      throw new InputException(
          "--field "
              + field
              + " is not a number of the command's result."
              + InputException.hint(
                  field, fields.without("status", "warnings", "provenance").asMap().keySet())
              + warnings);
    }
    if (value instanceof Fields several
        && parameter.filter(several.asMap()::containsKey).isEmpty()) {
      throw new InputException(
          "The command has named estimates, so pick one with --parameter."
              + InputException.hint(parameter.orElse(""), several.asMap().keySet()));
    }
    ResultReading bare = new ResultReading(field, parameter, List.of(), new double[0]);
    if (!bare.isEstimate()) {
      return bare.pick(fields, field + "_se") instanceof Number
          ? new ResultReading(field, parameter, List.of("interval"), new double[0])
          : bare;
    }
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
  public Optional<StudyProblem.Trial> attempt(Function<Run, Fields> once, Run run) {
    try {
      Fields result = once.apply(run);
      return "ok".equals(result.asMap().getOrDefault("status", "ok"))
          ? Optional.of(read(result))
          : Optional.empty();
    } catch (InputException e) {
      return Optional.empty();
    }
  }

  /** Only the estimate has the result's own standard error, intervals and running values. */
  private boolean isEstimate() {
    return field.equals("estimate") || field.equals("value");
  }

  /** The value at a path, in which a name may itself have dots; null if there is none. */
  private static @Nullable Object at(@Nullable Object parent, String path) {
    for (int end = path.length(); end > 0; end = path.lastIndexOf('.', end - 1)) {
      Object child = child(parent, path.substring(0, end));
      if (child != null) {
        return end == path.length() ? child : at(child, path.substring(end + 1));
      }
    }
    return null;
  }

  private static @Nullable Object child(@Nullable Object parent, String name) {
    int index = name.matches("\\d{1,9}") ? Integer.parseInt(name) : Integer.MAX_VALUE;
    if (parent instanceof double[] numbers) {
      return index < numbers.length ? numbers[index] : null;
    }
    if (parent instanceof List<?> items) {
      return index < items.size() ? items.get(index) : null;
    }
    return parent instanceof Fields fields ? fields.asMap().get(name) : null;
  }

  private @Nullable Object pick(Fields fields, String name) {
    Object value = at(fields, name);
    return parameter.isPresent() && value instanceof Fields several
        ? several.asMap().get(parameter.get())
        : value;
  }

  private StudyProblem.Trial read(Fields fields) {
    Object studied = pick(fields, field);
    double estimate =
        studied instanceof Boolean truth
            ? (truth ? 1 : 0)
            : studied instanceof Number number ? number.doubleValue() : Double.NaN;
    double se =
        pick(fields, isEstimate() ? "se" : field + "_se") instanceof Number number
            ? number.doubleValue()
            : Double.NaN;
    List<Interval> found = new ArrayList<>();
    for (String name : intervals) {
      Object ends =
          isEstimate() && pick(fields, "intervals") instanceof Fields named
              ? named.asMap().get(name)
              : isEstimate()
                      && pick(
                              fields,
                              fields.asMap().containsKey("intervals") ? "intervals" : "interval")
                          instanceof double[] own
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
        isEstimate() && fields.asMap().get("running") instanceof Fields table
            ? table.numbers("columns", "estimate")
            : new double[0]);
  }
}

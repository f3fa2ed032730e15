package org.aleator.bootstrap.statistics;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aleator.api.Arguments;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.data.Statistic;
import org.aleator.api.data.Table;
import org.aleator.api.result.Fields;
import org.aleator.api.result.Result;
import org.aleator.api.result.Status;
import org.jspecify.annotations.Nullable;

/**
 * What a command or a closure answers for a table, as a statistic. A fit that fails on a resample
 * gives NaN.
 */
public final class FittedStatistic implements Statistic, StatisticWithErrors {
  private final BiFunction<Table, Run, @Nullable Object> call;
  private final List<String> fields;
  private final Map<String, Double> first;
  private final boolean hasErrors;
  private final List<?> words;

  /** Fits the data once, to learn the names of the values. The fields default to the estimate. */
  private FittedStatistic(
      BiFunction<Table, Run, @Nullable Object> call,
      List<?> words,
      List<String> wanted,
      Table data,
      Run run) {
    this.call = call;
    this.words = words;
    Object answer = call.apply(data, run);
    if (answer instanceof Result<?> result) {
      if (result.status() != Status.OK) {
        throw new InputException(
            "The statistic has no valid answer on the data itself: "
                + String.join(" ", result.warnings()));
      }
      result.warnings().forEach(run::warn);
    }
    Fields all =
        fieldsOf(answer)
            .orElseThrow(
                () ->
                    new InputException(
                        "The statistic returned nothing. It must return a number or a result."));
    this.fields = wanted.isEmpty() ? List.of(mainField(all)) : wanted;
    fields.forEach(field -> all.get((Object[]) field.split("/", -1)));
    this.first = numbers(all, fields);
    if (first.isEmpty()) {
      throw new InputException(
          "The statistic's field "
              + String.join(", ", fields)
              + " holds no number. Name another with --field.");
    }
    this.hasErrors =
        fields.equals(List.of("estimate"))
            && numbers(all, List.of("se")).keySet().containsAll(first.keySet());
  }

  /** The words of a command, if that is what was given. */
  public static Optional<List<?>> command(Object given) {
    if (given instanceof List<?> words) {
      return Optional.of(words);
    }
    return given instanceof String text
            && text.strip().matches("(?s)[a-z][a-z0-9-]*:[a-z][a-z0-9-]*(\\s.*)?")
        ? Optional.of(Arguments.words(text))
        : Optional.empty();
  }

  /** Of a command, which gets each table as its data, or of a closure. */
  @SuppressWarnings("unchecked") // The console's closures take any object.
  public static FittedStatistic of(Object given, List<String> fields, Table data, Run run) {
    if (given instanceof Function<?, ?> closure) {
      return new FittedStatistic(
          (table, own) -> ((Function<Object, ?>) closure).apply(table),
          List.of(),
          fields,
          data,
          run);
    }
    List<?> words =
        command(given)
            .orElseThrow(
                () ->
                    new InputException(
                        "A fit is a command, such as 'optimize:mle ...', or a closure, not \""
                            + given
                            + "\"."));
    return new FittedStatistic(
        (table, own) -> own.call(words, Arguments.of("data", table)), words, fields, data, run);
  }

  /** Whether a command's answer for the whole table differs from that for some of its rows. */
  public static boolean usesOtherRows(
      Object given, List<String> fields, Table data, int[] rows, Run run) {
    FittedStatistic statistic;
    try {
      statistic = of(given, fields, data, run);
    } catch (InputException refusesTheWhole) {
      return false;
    }
    double[] whole = statistic.first.values().stream().mapToDouble(value -> value).toArray();
    double[] part = statistic.values(data.rows(rows), run);
    return IntStream.range(0, whole.length)
        .anyMatch(
            j ->
                Double.isFinite(whole[j])
                    && !(Math.abs(whole[j] - part[j]) <= 1e-6 * Math.abs(whole[j])));
  }

  /** The value that the command is given for an option. */
  public Optional<String> option(String flag) {
    for (int i = 0; i < words.size(); i++) {
      String word = words.get(i).toString();
      if (word.startsWith(flag + "=") || (word.equals(flag) && i + 1 < words.size())) {
        return Optional.of(
            word.equals(flag) ? words.get(i + 1).toString() : word.substring(flag.length() + 1));
      }
    }
    return Optional.empty();
  }

  /** A number among the fields of the command's answer, if it is there. */
  public Optional<Double> number(String field, Table table, Run run) {
    return fit(table, run)
        .filter(all -> all.asMap().get(field) instanceof Number)
        .map(all -> all.number(field));
  }

  private static String mainField(Fields all) {
    return Stream.of("estimate", "value")
        .filter(all.asMap()::containsKey)
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "The statistic's result has no estimate, so name its numbers with --field."
                        + InputException.hint("", all.asMap().keySet())));
  }

  private static Optional<Fields> fieldsOf(@Nullable Object answer) {
    if (answer instanceof Result<?> result) {
      return result
          .partial()
          .filter(any -> result.status() == Status.OK)
          .map(any -> result.fields().without("status", "warnings", "provenance"));
    }
    return Optional.ofNullable(answer).map(Fields::of);
  }

  private static Map<String, Double> numbers(Fields all, List<String> fields) {
    Map<String, Double> numbers = new LinkedHashMap<>();
    for (String field : fields) {
      Object value = all;
      for (String step : field.split("/", -1)) {
        value = value instanceof Fields parent ? parent.asMap().get(step) : null;
      }
      gather(
          fields.size() == 1 && (value instanceof Fields || value instanceof Number) ? "" : field,
          value,
          numbers);
    }
    return numbers;
  }

  private static void gather(String name, @Nullable Object value, Map<String, Double> numbers) {
    if (value instanceof Number number) {
      numbers.put(name, number.doubleValue());
    } else if (value instanceof Fields inner) {
      inner
          .asMap()
          .forEach((key, item) -> gather(name.isEmpty() ? key : name + "." + key, item, numbers));
    } else if (value instanceof double[] array) {
      gather(name, Arrays.stream(array).boxed().toList(), numbers);
    } else if (value instanceof List<?> items) {
      for (int i = 0; i < items.size(); i++) {
        gather(name + "[" + (i + 1) + "]", items.get(i), numbers);
      }
    }
  }

  /** A resample that the command refuses, as when a factor has one level left, is a failed fit. */
  private Optional<Fields> fit(Table table, Run run) {
    try {
      return fieldsOf(call.apply(table, run));
    } catch (InputException e) {
      return Optional.empty();
    }
  }

  /** Coefficients that lack one of the data's are of another model, so none of them counts. */
  private double[] read(Optional<Fields> answer, List<String> from) {
    Map<String, Double> found =
        answer
            .map(all -> numbers(all, from))
            .filter(map -> map.keySet().containsAll(first.keySet()))
            .orElse(Map.of());
    return first.keySet().stream()
        .mapToDouble(name -> found.getOrDefault(name, Double.NaN))
        .toArray();
  }

  /** The fitted values of a regression. */
  public double[] fitted(Table table, Run run) {
    return fit(table, run)
        .filter(all -> all.asMap().containsKey("fitted"))
        .map(all -> all.numbers("fitted"))
        .orElseThrow(
            () ->
                new InputException(
                    "The statistic gives no fitted values. State the model with --response and --predictors."));
  }

  @Override
  public List<String> names() {
    return first.containsKey("") ? List.of() : List.copyOf(first.keySet());
  }

  @Override
  public int size() {
    return first.size();
  }

  @Override
  public double of(Table table, Run run) {
    return values(table, run)[0];
  }

  @Override
  public double[] values(Table table, Run run) {
    return read(fit(table, run), fields);
  }

  @Override
  public boolean hasErrors() {
    return hasErrors;
  }

  @Override
  public double[] valuesAndErrors(Table table, Run run) {
    Optional<Fields> answer = fit(table, run);
    return DoubleStream.concat(
            Arrays.stream(read(answer, fields)), Arrays.stream(read(answer, List.of("se"))))
        .toArray();
  }
}

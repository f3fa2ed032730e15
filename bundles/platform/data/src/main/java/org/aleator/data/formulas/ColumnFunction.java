package org.aleator.data.formulas;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.aleator.api.data.Column;

/**
 * A function of whole columns.
 *
 * @param usage its name and arguments, as messages show them
 * @param least the fewest arguments
 * @param most the most arguments
 * @param looksAtOtherRows whether its value on a row depends on the rows round it
 */
record ColumnFunction(
    String usage,
    int least,
    int most,
    boolean looksAtOtherRows,
    Function<CallArguments, Column> body) {
  static final int ANY = Integer.MAX_VALUE;

  private static final Map<String, ColumnFunction> ALL =
      Stream.of(
              SeriesFunctions.all(),
              CategoryFunctions.all(),
              TextFunctions.all(),
              DateFunctions.all())
          .flatMap(List::stream)
          .collect(
              Collectors.toUnmodifiableMap(
                  function -> function.usage.substring(0, function.usage.indexOf('(')),
                  function -> function));

  /** With other numbers of arguments, these are Stan's functions. */
  private static final Set<String> SHARED_WITH_STAN = Set.of("row", "rank");

  static ColumnFunction ofRow(
      String usage, int least, int most, Function<CallArguments, Column> body) {
    return new ColumnFunction(usage, least, most, false, body);
  }

  static ColumnFunction ofSeries(
      String usage, int least, int most, Function<CallArguments, Column> body) {
    return new ColumnFunction(usage, least, most, true, body);
  }

  static Optional<ColumnFunction> named(String name, int arguments) {
    return Optional.ofNullable(ALL.get(name))
        .filter(function -> function.takes(arguments) || !SHARED_WITH_STAN.contains(name));
  }

  private boolean takes(int arguments) {
    return arguments >= least && arguments <= most;
  }

  Column apply(CallArguments arguments) {
    if (!takes(arguments.count())) {
      throw arguments.refusal(
          "it cannot take "
              + arguments.count()
              + (arguments.count() == 1 ? " argument" : " arguments"));
    }
    return body.apply(arguments);
  }
}

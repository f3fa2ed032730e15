package org.aleator.em.commands;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aleator.api.Command;
import org.aleator.api.InputException;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.data.Table;
import org.aleator.api.result.Outcome;
import org.aleator.em.mixture.BlockedData;
import org.aleator.em.models.CensoredSample;
import org.aleator.kernels.Moments;
import org.osgi.service.component.annotations.Component;

/** Fits a law to values of which some are known only by bounds. */
@Component
@Command(
    name = "em:censored",
    summary = "Fits a law to right, left or interval censored values",
    example = "--data examples/data/regimes.csv --columns capped --right censored --se louis")
public final class FitCensored implements Operation<FitCensored.Options> {
  /** The laws. */
  public enum Shape {
    NORMAL,
    EXPONENTIAL
  }

  public record Options(
      @Option("The data") Table data,
      @Option(
              value =
                  "The column of values, or those of lower and upper bounds, where an empty cell is no bound",
              commas = true)
          List<String> columns,
      @Option("The column that is 1 where the true value is greater") Optional<String> right,
      @Option("The column that is 1 where the true value is less") Optional<String> left,
      @Option(value = "The law", byDefault = "normal") Shape family,
      EmOptions fitting) {}

  @Override
  public Outcome run(Options options, Run run) {
    List<String> flags = Stream.concat(options.right().stream(), options.left().stream()).toList();
    List<String> names = ObservedColumns.chosen(options.data(), options.columns(), flags);
    boolean interval = options.columns().size() == 2;
    Table data =
        options
            .data()
            .complete(
                interval
                    ? flags
                    : Stream.concat(Stream.of(ObservedColumns.single(names)), flags.stream())
                        .toList(),
                run);
    double[] lower = bounds(data, names.get(0), options.left(), Double.NEGATIVE_INFINITY);
    double[] upper =
        bounds(data, names.get(names.size() - 1), options.right(), Double.POSITIVE_INFINITY);
    boolean normal = options.family() == Shape.NORMAL;
    for (int i = 0; i < lower.length; i++) {
      if (lower[i] > upper[i]
          || (Double.isInfinite(lower[i]) && Double.isInfinite(upper[i]))
          || (!normal && upper[i] <= 0 && !(lower[i] == 0 && upper[i] == 0))) {
        throw new InputException(
            "Row "
                + (i + 1)
                + " lies between "
                + lower[i]
                + " and "
                + upper[i]
                + ". It needs a finite bound, the lower first, and a value that the law can take.");
      }
    }
    double highest = Arrays.stream(lower).max().orElseThrow();
    double lowest = Arrays.stream(upper).min().orElseThrow();
    if (normal ? highest <= lowest : highest <= 0 || Double.isInfinite(lowest)) {
      return EmOptions.Missing.because(
          "No finite estimate exists: one value, or a limit, agrees with every row. The data are constant or all censored.");
    }
    double[] finite =
        DoubleStream.concat(Arrays.stream(lower), Arrays.stream(upper))
            .filter(v -> Double.isFinite(v) && (normal || v >= 0))
            .toArray();
    Moments crude = Moments.of(finite, finite.length);
    return options
        .fitting()
        .fit(
            new CensoredSample(
                normal,
                BlockedData.of(lower, upper),
                new double[] {crude.mean(), Math.sqrt(crude.variance())}),
            "em",
            run);
  }

  private static double[] bounds(Table data, String name, Optional<String> flag, double open) {
    double[] x = data.column(name).numbers();
    double[] flags =
        flag.map(
                column ->
                    ObservedColumns.checked(data.column(column), v -> v == 0 || v == 1, "0 or 1"))
            .orElse(new double[x.length]);
    return IntStream.range(0, x.length)
        .mapToDouble(i -> flags[i] == 1 || Double.isNaN(x[i]) ? open : x[i])
        .toArray();
  }
}

package org.aleator.variates.samples;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.aleator.api.Run;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.result.Fields;
import org.aleator.kernels.Moments;
import org.jspecify.annotations.Nullable;

/** The moments and the range of some numbers. */
public record SampleTally(Moments moments, double min, double max) {
  static final SampleTally NONE =
      new SampleTally(Moments.NONE, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY);

  /** As results show it. */
  public record Summary(
      @Nullable Object mean,
      @Nullable Object variance,
      @Nullable Object sd,
      @Nullable Object min,
      @Nullable Object max) {
    /** A row for each variable. */
    Table table(List<String> names) {
      List<Column> columns = new ArrayList<>(List.of(Column.ofValues("variable", names)));
      Fields figures = Fields.of(this);
      figures.asMap().keySet().forEach(name -> columns.add(Column.of(name, figures.numbers(name))));
      return Table.of(columns);
    }
  }

  static SampleTally of(double[] x) {
    double min = NONE.min;
    double max = NONE.max;
    for (double value : x) {
      min = value < min ? value : min;
      max = value > max ? value : max;
    }
    return new SampleTally(Moments.of(x, x.length), min, max);
  }

  SampleTally plus(SampleTally other) {
    return new SampleTally(
        moments.plus(other.moments), Math.min(min, other.min), Math.max(max, other.max));
  }

  Summary summary(Run run) {
    return summary(List.of(""), new SampleTally[] {this}, run);
  }

  /** Each figure is a number for one variable, and is keyed by name for several. */
  static Summary summary(List<String> names, SampleTally[] tallies, Run run) {
    if (Arrays.stream(tallies)
        .anyMatch(
            tally -> tally.moments.count() > 1 && !Double.isFinite(tally.moments.variance()))) {
      run.warn(
          "Some draws are too large for doubles to hold their moments, which are left undefined.");
    }
    return new Summary(
        figure(names, tallies, tally -> finite(tally.moments.mean())),
        figure(names, tallies, tally -> finite(tally.moments.variance())),
        figure(names, tallies, tally -> finite(Math.sqrt(tally.moments.variance()))),
        figure(names, tallies, tally -> Optional.of(tally.min)),
        figure(names, tallies, tally -> Optional.of(tally.max)));
  }

  private static Optional<Double> finite(double x) {
    return Optional.of(x).filter(Double::isFinite);
  }

  private static @Nullable Object figure(
      List<String> names, SampleTally[] tallies, Function<SampleTally, Optional<Double>> of) {
    Map<String, Optional<Double>> byName = new LinkedHashMap<>();
    for (int j = 0; j < tallies.length; j++) {
      byName.put(names.get(j), of.apply(tallies[j]));
    }
    return tallies.length == 1 ? of.apply(tallies[0]).orElse(null) : byName;
  }
}

package org.aleator.learning.density;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.aleator.api.Algorithm;
import org.aleator.api.InputException;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.learning.DensityEstimator;
import org.aleator.api.linalg.Matrix;
import org.osgi.service.component.annotations.Component;

/** Counts in equal bins, each closed on the left, and the last on both sides. */
@Component
@Algorithm(
    name = "histogram",
    summary = "Counts in equal bins",
    advice = "For a first look",
    literature = "Sturges (1926)")
public record HistogramDensity(
    @Option(value = "The bins across each column's range; by default by Sturges' rule", min = 1)
        Optional<Integer> bins,
    @Option(value = "In place of bins: their width", above = 0) Optional<Double> width,
    @Option("With a width: an edge of the bins; by default the least value")
        Optional<Double> origin)
    implements DensityEstimator {
  public HistogramDensity() {
    this(Optional.empty(), Optional.empty(), Optional.empty());
  }

  @Override
  public Density estimate(Matrix sample, Run run) {
    if (width.isPresent() ? bins.isPresent() : origin.isPresent()) {
      throw new InputException("Give either --bins, or --width with or without --origin.");
    }
    int n = sample.requireFinite().rows();
    int d = sample.columns();
    int count = bins.orElse((int) Math.ceil(Math.log(n) / Math.log(2) + 1 - 1e-12));
    double[] low =
        IntStream.range(0, d)
            .mapToDouble(j -> origin.orElse(Arrays.stream(sample.column(j)).min().orElseThrow()))
            .toArray();
    double[] high =
        IntStream.range(0, d)
            .mapToDouble(j -> Arrays.stream(sample.column(j)).max().orElseThrow())
            .toArray();
    double[] widths =
        IntStream.range(0, d).mapToDouble(j -> width.orElse((high[j] - low[j]) / count)).toArray();
    double volume = Arrays.stream(widths).reduce(1, (a, b) -> a * b);
    if (volume == 0) {
      throw new InputException(
          "A column does not vary, so it has no range to divide. Give --width.");
    }
    // The allowance puts a decimal such as 0.3 in the bin that begins at 3 times 0.1.
    Function<double[], List<Long>> cell =
        point ->
            IntStream.range(0, d)
                .mapToObj(
                    j ->
                        width.isEmpty() && point[j] == high[j]
                            ? count - 1L
                            : (long) Math.floor((point[j] - low[j]) / widths[j] + 1e-9))
                .toList();
    Map<List<Long>, Long> counts =
        IntStream.range(0, n)
            .mapToObj(sample::row)
            .collect(Collectors.groupingBy(cell, Collectors.counting()));
    return new Density(
        new TreeMap<>(Map.of("origin", low, "width", widths)),
        point -> counts.getOrDefault(cell.apply(point), 0L) / (n * volume));
  }
}

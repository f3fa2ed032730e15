package org.aleator.regression.smooth;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.aleator.api.Algorithm;
import org.aleator.api.InputException;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.regression.Smoother;
import org.aleator.kernels.Order;
import org.aleator.regression.design.DesignColumns;
import org.osgi.service.component.annotations.Component;

/**
 * The mean of a point and its neighbours on each side, cut short at the ends. Tied x share the mean
 * of their fits.
 */
@Component
@Algorithm(
    name = "running-mean",
    summary = "Means of symmetric neighbourhoods",
    advice = "The quickest, and the roughest")
public record RunningMean(
    @Option(value = "The odd number of points in a window; by default about n^0.8 / 2", min = 1)
        Optional<Integer> window)
    implements Smoother {
  public RunningMean() {
    this(Optional.empty());
  }

  @Override
  public Tuned tune(double[] x, double[] response, Run run) {
    int n = x.length;
    double[] distinct = Curves.distinct(x);
    int width = window.orElse(Math.max(3, (int) (Math.pow(n, 0.8) / 2) | 1));
    if (width % 2 == 0) {
      throw new InputException(
          "--window must be odd, so that it has a middle, and is " + width + ".");
    }
    IntUnaryOperator from = i -> Math.max(0, i - width / 2);
    IntUnaryOperator to = i -> (int) Math.min(n, i + width / 2 + 1L);
    Function<double[], Smooth> smooth =
        y -> {
          run.checkpoint();
          // Ties are first replaced by their mean, so that the order of the rows does not matter.
          double[] even = Curves.sampled(Curves.joining(x, y), x).fitted();
          double[] sums = new double[n + 1];
          for (int i = 0; i < n; i++) {
            sums[i + 1] = sums[i] + (even[i] - even[0]);
          }
          return Curves.sampled(
              Curves.joining(
                  x,
                  DesignColumns.tabulate(
                      n,
                      i ->
                          even[0]
                              + (sums[to.applyAsInt(i)] - sums[from.applyAsInt(i)])
                                  / (to.applyAsInt(i) - from.applyAsInt(i)))),
              x);
        };
    return new Tuned(
        "window",
        width,
        smooth,
        () ->
            Arrays.stream(distinct)
                .map(
                    value -> {
                      int first = Order.countBelow(x, value);
                      int end = Order.countBelow(x, Math.nextUp(value));
                      return IntStream.range(first, end)
                          .mapToDouble(
                              i ->
                                  (Math.min(end, to.applyAsInt(i))
                                          - Math.max(first, from.applyAsInt(i)))
                                      / (double) (to.applyAsInt(i) - from.applyAsInt(i)))
                          .average()
                          .orElseThrow();
                    })
                .sum());
  }
}

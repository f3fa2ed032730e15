package org.aleator.regression.smooth;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.aleator.api.Algorithm;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.regression.Smoother;
import org.aleator.kernels.CrossValidation;
import org.aleator.kernels.Order;
import org.aleator.regression.design.DesignColumns;
import org.osgi.service.component.annotations.Component;

/** A mean with Gaussian weights. */
@Component
@Algorithm(
    name = "kernel",
    summary = "Means with Gaussian weights",
    advice = "Simple; biased at the ends",
    literature = "Nadaraya (1964); Watson (1964)")
public record KernelSmoother(
    @Option(
            value = "The kernel's standard deviation; by default as cross-validation chooses",
            above = 0)
        Optional<Double> bandwidth)
    implements Smoother {
  /** Beyond so many standard deviations a weight is under 1e-13. */
  private static final double REACH = 8;

  public KernelSmoother() {
    this(Optional.empty());
  }

  @Override
  public Tuned tune(double[] x, double[] y, Run run) {
    double h = bandwidth.orElseGet(() -> choose(x, y, run));
    return local(x, h).tuned("bandwidth", h, run);
  }

  private static LocalFit local(double[] x, double h) {
    return new LocalFit(x, 0, point -> REACH * h, u -> Math.exp(-REACH * REACH / 2 * u * u));
  }

  /** On at most 1,000 of the rows; the best bandwidth shrinks as the fifth root of their number. */
  private static double choose(double[] allX, double[] allY, Run run) {
    double[] distinct = Curves.distinct(allX);
    int n = Math.min(allX.length, 1000);
    // Tied x go by their y, so that the order of the rows cannot change the folds.
    int[] byY = Order.of(allY);
    int[] byX = Order.of(DesignColumns.pick(allX, byY));
    int[] rows =
        IntStream.range(0, n).map(i -> byY[byX[(int) ((long) i * allX.length / n)]]).toArray();
    double[] x = DesignColumns.pick(allX, rows);
    double[] y = DesignColumns.pick(allY, rows);
    double[] grid =
        DesignColumns.tabulate(
            30, k -> (distinct[distinct.length - 1] - distinct[0]) * Math.pow(0.8, k + 2));
    int best =
        CrossValidation.of(
                CrossValidation.interleave(n, 10),
                (train, test, inner) -> {
                  double[] known = DesignColumns.pick(y, train);
                  return Arrays.stream(grid)
                      .map(
                          h -> {
                            LocalFit fit = local(DesignColumns.pick(x, train), h);
                            return Arrays.stream(test)
                                .mapToDouble(i -> Math.pow(y[i] - fit.at(x[i], known)[0], 2))
                                .sum();
                          })
                      .toArray();
                },
                run)
            .best();
    return grid[best] * Math.pow((double) n / allX.length, 0.2);
  }
}

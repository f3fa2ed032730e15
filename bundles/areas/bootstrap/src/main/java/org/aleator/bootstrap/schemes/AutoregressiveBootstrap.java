package org.aleator.bootstrap.schemes;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.aleator.api.Algorithm;
import org.aleator.api.InputException;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.bootstrap.BootstrapProblem;
import org.aleator.api.bootstrap.BootstrapScheme;
import org.aleator.api.bootstrap.Replicates;
import org.aleator.api.data.Column;
import org.aleator.kernels.Moments;
import org.aleator.kernels.Vectors;
import org.osgi.service.component.annotations.Component;

/**
 * Fits an autoregression by Yule-Walker, which is always stationary, and runs it on resampled
 * residuals.
 */
@Component
@Algorithm(
    name = "autoregressive",
    summary = "A fitted autoregression, driven by resampled residuals",
    advice = "For a linear series; more accurate there than blocks",
    literature = "Bühlmann (1997)")
public record AutoregressiveBootstrap(
    @Option(value = "The order; by default that of least AIC", min = 0, max = 1000)
        Optional<Integer> order)
    implements BootstrapScheme {
  /** With the order of least AIC. */
  public AutoregressiveBootstrap() {
    this(Optional.empty());
  }

  @Override
  public Replicates resample(BootstrapProblem problem, Run run) {
    Resampling.requireOneSample(problem, "autoregressive");
    Column column =
        Resampling.soleColumn(problem)
            .orElseThrow(
                () ->
                    new InputException(
                        "The autoregressive scheme is for a statistic of one series. Use a block scheme for several."));
    int n = column.size();
    if (2 * order.orElse(0) >= n) {
      throw new InputException("--order must be under half of the series' " + n + " rows.");
    }
    double mean = Moments.mean(column.numbers(), n);
    double[] x = Arrays.stream(column.numbers()).map(value -> value - mean).toArray();
    double[] phi = fit(x, run);
    int p = phi.length;
    double[] residuals =
        IntStream.range(p, n).mapToDouble(t -> x[t] - predict(phi, x, t)).toArray();
    double drift = Moments.mean(residuals, residuals.length);
    // A resample starts from a stretch of the data, and then forgets which.
    int burn = p + (p == 0 ? 0 : 100);
    double[][] values =
        Resampling.ofColumn(
            problem,
            column.name(),
            stream -> {
              double[] y = new double[burn + n];
              int[] picks = new int[y.length];
              stream.indices(picks, picks.length, residuals.length);
              System.arraycopy(x, picks[0], y, 0, p);
              for (int t = p; t < y.length; t++) {
                y[t] = predict(phi, y, t) + residuals[picks[t]] - drift;
              }
              return Arrays.stream(y, burn, y.length).map(value -> value + mean).toArray();
            },
            run);
    int block = p == 0 ? 1 : (int) Math.ceil(StrictMath.cbrt(n));
    return Resampling.finish(
        problem,
        values,
        new Replicates.Origin(this, block, new double[0], Map.of("autoregression", phi)),
        run);
  }

  private static double predict(double[] phi, double[] x, int t) {
    double sum = 0;
    for (int k = 0; k < phi.length; k++) {
      sum += phi[k] * x[t - 1 - k];
    }
    return sum;
  }

  /** By the recursion of Levinson and Durbin. */
  private double[] fit(double[] x, Run run) {
    int n = x.length;
    int most = order.orElse((int) Math.min(n / 4.0, 10 * Math.log10(n)));
    double[] gamma =
        IntStream.rangeClosed(0, most)
            .mapToDouble(k -> Vectors.dot(x, 0, x, k, n - k) / n)
            .toArray();
    double[] phi = {};
    double[] best = phi;
    double variance = gamma[0];
    double least = n * Math.log(variance);
    for (int p = 1; p <= most && variance > 0; p++) {
      run.checkpoint();
      double partial = (gamma[p] - predict(phi, gamma, p)) / variance;
      double[] next = Arrays.copyOf(phi, p);
      for (int k = 0; k < p - 1; k++) {
        next[k] -= partial * phi[p - 2 - k];
      }
      next[p - 1] = partial;
      phi = next;
      variance *= 1 - partial * partial;
      double aic = n * Math.log(variance) + 2 * p;
      if (aic < least || order.isPresent()) {
        least = aic;
        best = phi;
      }
    }
    return best;
  }
}

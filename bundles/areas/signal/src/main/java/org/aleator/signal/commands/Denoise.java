package org.aleator.signal.commands;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.aleator.api.Command;
import org.aleator.api.InputException;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.result.Detail;
import org.aleator.api.result.Inline;
import org.aleator.api.result.Outcome;
import org.aleator.api.result.Verdict;
import org.aleator.kernels.Order;
import org.apache.commons.numbers.gamma.InverseErf;
import org.osgi.service.component.annotations.Component;

/** Shrinks all coefficients but the constant; Donoho and Johnstone (1994). */
@Component
@Command(
    name = "signal:denoise",
    summary = "Denoise a series or a grey image by thresholding its coefficients",
    example = "--x '[1.1,0.9,1.0,1.1,5.0,5.1,4.9,5.1]'")
public final class Denoise implements Operation<Denoise.Options> {
  /** The median of |Z|. */
  private static final double MEDIAN_SIZE = 0.6744897501960817;

  public record Options(
      Rebuilding rebuilding,
      @Option("One threshold, or one for each coefficient; sigma sqrt(2 log n) unless given")
          Optional<Matrix> threshold,
      @Option(value = "The sd of the noise; from the finest coefficients unless given", min = 0)
          Optional<Double> sigma,
      @Option(value = "What becomes of a coefficient above the threshold", byDefault = "soft")
          Rule rule) {}

  /** What becomes of a coefficient above the threshold. */
  public enum Rule {
    /** It moves that far towards zero. */
    SOFT,
    /** It stays. */
    HARD
  }

  /**
   * The sorted sizes of the coefficients against the quantiles of |Z|. Noise lies on a line of
   * slope sigma.
   */
  private record HalfNormal(double[] quantile, double[] size) {}

  private record Answer(
      Object threshold,
      double sigma,
      @Inline Rebuilding.Answer outcome,
      @Detail HalfNormal halfNormal,
      Verdict verdict)
      implements Outcome {}

  @Override
  public Object run(Options options, Run run) {
    Expansion expansion = options.rebuilding().expand(run);
    double[] c = expansion.coefficients().values();
    double sigma = options.sigma().orElseGet(() -> noise(expansion.coefficients()));
    double[] thresholds =
        options
            .threshold()
            .map(given -> given.requireFinite().values())
            .orElseGet(
                () ->
                    new double[] {
                      sigma * Math.sqrt(2 * Math.log(expansion.signal().values().length))
                    });
    if ((thresholds.length != 1 && thresholds.length != c.length)
        || Arrays.stream(thresholds).anyMatch(t -> t < 0)) {
      throw new InputException(
          "--threshold needs one value, or one for each of the "
              + c.length
              + " coefficients, and none negative. It has "
              + thresholds.length
              + ".");
    }
    double[] shrunk = c.clone();
    for (int i = 1; i < c.length; i++) {
      double t = thresholds[i % thresholds.length];
      shrunk[i] =
          Math.abs(c[i]) <= t
              ? 0
              : options.rule() == Rule.HARD ? c[i] : c[i] - Math.copySign(t, c[i]);
    }
    Rebuilding.Answer outcome = options.rebuilding().finish(expansion, shrunk, run);
    return new Answer(
        thresholds.length == 1 ? (Object) thresholds[0] : thresholds,
        sigma,
        outcome,
        halfNormal(c),
        outcome.verdict());
  }

  /** The last half of each side is mostly noise, so its median size tells the noise's sd. */
  private static double noise(Matrix c) {
    int top = c.rows() / 2;
    int left = c.columns() / 2;
    double[] sizes =
        Matrix.tabulate(
                c.rows() - top, c.columns() - left, (i, j) -> Math.abs(c.get(top + i, left + j)))
            .values();
    Arrays.sort(sizes);
    return c.values().length == 1 ? 0 : Order.quantile(sizes, 0.5) / MEDIAN_SIZE;
  }

  private static HalfNormal halfNormal(double[] c) {
    int n = c.length - 1;
    return new HalfNormal(
        IntStream.range(0, n)
            .mapToDouble(i -> Math.sqrt(2) * InverseErf.value((i + 0.5) / n))
            .toArray(),
        Arrays.stream(c).skip(1).map(Math::abs).sorted().toArray());
  }
}

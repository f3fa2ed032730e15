package org.aleator.signal.shrinkage;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.aleator.api.Algorithm;
import org.aleator.api.InputException;
import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.signal.Basis;
import org.aleator.api.signal.Shrinkage;
import org.aleator.kernels.Order;
import org.aleator.signal.planes.Signals;
import org.osgi.service.component.annotations.Component;

/** Soft and hard thresholding; Donoho and Johnstone (1994). */
@Component(property = Kind.DEFAULT)
@Algorithm(
    name = "thresholding",
    summary = "Soft or hard thresholds, or a subset of the coefficients")
public final class Thresholding implements Shrinkage {
  /** The median of |Z|. */
  private static final double MEDIAN_SIZE = 0.6744897501960817;

  @Override
  public Denoised denoise(
      Matrix signal,
      Basis basis,
      Optional<Double> knownSigma,
      Optional<double[]> given,
      boolean hard,
      Run run) {
    Expansion expansion = Expansion.of(signal, basis, run);
    double[] c = expansion.coefficients().values();
    double sigma = knownSigma.orElseGet(() -> noise(expansion.coefficients()));
    double[] thresholds =
        given.orElseGet(
            () -> new double[] {sigma * Math.sqrt(2 * Math.log(signal.values().length))});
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
      shrunk[i] = Math.abs(c[i]) <= t ? 0 : hard ? c[i] : c[i] - Math.copySign(t, c[i]);
    }
    int[] left = IntStream.rangeClosed(1, c.length).filter(i -> shrunk[i - 1] != 0).toArray();
    return new Denoised(rebuilt(expansion, shrunk, left, run), sigma, thresholds);
  }

  @Override
  public Reconstruction keepLargest(Matrix signal, Basis basis, double keep, Run run) {
    Expansion expansion = Expansion.of(signal, basis, run);
    return only(expansion, largest(expansion.coefficients().values(), keep), run);
  }

  @Override
  public Reconstruction keep(Matrix signal, Basis basis, int[] positions, Run run) {
    Expansion expansion = Expansion.of(signal, basis, run);
    int count = expansion.coefficients().values().length;
    if (!Arrays.stream(positions).allMatch(i -> i >= 1 && i <= count)) {
      throw new InputException("--subset takes whole positions from 1 to " + count + ".");
    }
    return only(expansion, Arrays.stream(positions).distinct().sorted().toArray(), run);
  }

  private static Reconstruction only(Expansion expansion, int[] positions, Run run) {
    double[] c = expansion.coefficients().values();
    double[] kept = new double[c.length];
    for (int position : positions) {
      kept[position - 1] = c[position - 1];
    }
    return rebuilt(expansion, kept, positions, run);
  }

  private static Reconstruction rebuilt(
      Expansion expansion, double[] kept, int[] positions, Run run) {
    Matrix y = expansion.rebuilt(kept, run);
    return new Reconstruction(
        y, expansion.coefficients(), kept, positions, Signals.finite(expansion.coefficients(), y));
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

  private static int[] largest(double[] c, double keep) {
    if (keep >= 1 && keep != Math.rint(keep)) {
      throw new InputException(
          "--keep must be a whole number, or a share below 1, not " + keep + ".");
    }
    long count = Math.max(1, Math.round(keep < 1 ? keep * c.length : keep));
    return Arrays.stream(Order.of(Arrays.stream(c).map(value -> -Math.abs(value)).toArray()))
        .limit(count)
        .map(i -> i + 1)
        .sorted()
        .toArray();
  }
}

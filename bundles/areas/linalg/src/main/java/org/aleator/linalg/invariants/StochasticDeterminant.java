package org.aleator.linalg.invariants;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.aleator.api.Algorithm;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.linalg.Determinant;
import org.aleator.api.linalg.DeterminantMethod;
import org.aleator.api.linalg.LinearMap;
import org.aleator.api.result.Verdict;
import org.aleator.kernels.Moments;
import org.aleator.kernels.Vectors;
import org.aleator.linalg.sparse.MatrixStructure;
import org.osgi.service.component.annotations.Component;

/**
 * With A = D(I - B) for the diagonal D, log det(I - B) is minus the sum of trace(B^k) / k, and each
 * trace is the mean of z'B^k z.
 */
@Component
@Algorithm(
    name = "stochastic",
    summary = "Random probes of the series for log(I - B)",
    advice = "For a large, sparse, diagonally dominant matrix",
    literature = "Barry and Pace (1999)")
public record StochasticDeterminant(
    RademacherProbes probing,
    @Option(value = "The most terms of the series", min = 1) int maxIterations)
    implements DeterminantMethod {
  /** The series ends when B^k z has shrunk to this share of z. */
  private static final double NEGLIGIBLE = 1e-10;

  /** With the defaults. */
  public StochasticDeterminant() {
    this(new RademacherProbes(1000), 10_000);
  }

  @Override
  public Determinant of(LinearMap a, Run run) {
    double[] diagonal = MatrixStructure.divisors(a.requireFinite(), run);
    double[] roots = Arrays.stream(diagonal).map(d -> 1 / Math.sqrt(Math.abs(d))).toArray();
    // Scaling both sides gives a similar B that is symmetric if A is, and has less variance.
    LinearMap b =
        LinearMap.of(
            roots.length,
            (x, out) -> {
              a.apply(
                  IntStream.range(0, x.length).mapToDouble(i -> x[i] * roots[i]).toArray(), out);
              Arrays.setAll(out, i -> x[i] - out[i] * Math.copySign(roots[i], diagonal[i]));
            });
    Moments series = probing.average(roots.length, (z, own) -> series(b, z, own), run);
    if (!Double.isFinite(series.mean())) {
      return Determinant.none(
          Verdict.notConverged(
              "The series for log(I - B) diverges or is too slow: after diagonal scaling, the spectral radius of B is not clearly below 1. Use --method lu."));
    }
    Determinant scale = Determinant.product(diagonal, 0);
    double log = scale.log() + series.mean();
    return new Determinant(
        scale.sign() * Math.exp(log), log, scale.sign(), RademacherProbes.se(series), Verdict.OK);
  }

  private double series(LinearMap b, double[] z, Run run) {
    double[] power = z;
    double sum = 0;
    for (int k = 0; k < maxIterations; k++) {
      run.checkpoint();
      power = b.times(power);
      sum -= Vectors.dot(z, power) / (k + 1);
      double size = Vectors.largest(power);
      if (size < NEGLIGIBLE) {
        return sum;
      } else if (!(size < 1 / NEGLIGIBLE)) {
        break;
      }
    }
    return Double.NaN;
  }
}

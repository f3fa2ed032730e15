package org.aleator.integrate.cubature;

import java.nio.DoubleBuffer;
import java.util.Arrays;
import org.aleator.api.Algorithm;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.integrate.Cubature;
import org.aleator.api.integrate.IntegralValue;
import org.aleator.api.integrate.MultipleIntegral;
import org.aleator.api.result.Verdict;
import org.aleator.api.rng.PointSet;
import org.aleator.api.rng.Points;
import org.aleator.integrate.line.Accuracy;
import org.aleator.kernels.Moments;
import org.aleator.kernels.Vectors;
import org.osgi.service.component.annotations.Component;

/**
 * The mean over scrambled quasi-random points. Independent scramblings give the error, as a 99.9%
 * bound.
 */
@Component
@Algorithm(
    name = "rqmc",
    summary = "The mean over scrambled quasi-random points",
    advice = "For many variables, or a rough integrand",
    literature = "Owen (1997)")
public record RqmcCubature(
    @Option(value = "The evaluations in all; a power of 2 is best", min = 64, max = 1e12) long n)
    implements Cubature {
  private static final int REPLICATES = 32;
  private static final int CHUNK = 1024;

  /** The 0.9995 quantile of Student's t with 31 degrees of freedom. */
  private static final double T = 3.6335;

  /** With the defaults. */
  public RqmcCubature() {
    this(1 << 20);
  }

  @Override
  public IntegralValue integrate(MultipleIntegral integral, Run run) {
    long size = n / REPLICATES;
    DoubleBuffer means = DoubleBuffer.allocate(REPLICATES);
    double[] mass = {0};
    run.blocks(
        REPLICATES,
        (replicate, own) ->
            sums(
                new UnitCube(integral),
                own.use(PointSet.class).points(integral.dimension(), size, own),
                own),
        sums -> {
          means.put(sums[0] / size);
          mass[0] += sums[1] / size / REPLICATES;
        });
    Moments moments = Moments.of(means.array(), REPLICATES);
    double error = T * Math.sqrt(moments.variance() / REPLICATES) + Accuracy.ROUNDING * mass[0];
    return UnitCube.answer(
        moments.mean(),
        error,
        mass[0],
        size * REPLICATES,
        error < 0.05 * mass[0]
            ? Verdict.OK
            : Verdict.notConverged(
                "The scramblings disagree widely: the integral is divergent, or needs a far larger --n."));
  }

  /** The sum of the values, and of their sizes. */
  private static double[] sums(UnitCube f, Points points, Run run) {
    double[][] coordinates = new double[points.dimension()][CHUNK];
    double[] values = new double[CHUNK];
    double[] sums = new double[2];
    for (long first = 0; first < points.size(); first += CHUNK) {
      run.checkpoint();
      int count = (int) Math.min(CHUNK, points.size() - first);
      for (int j = 0; j < coordinates.length; j++) {
        points.fill(j, first, coordinates[j], count);
      }
      f.values(coordinates, values, count);
      sums[0] += Vectors.sum(values, 0, count);
      sums[1] += Arrays.stream(values, 0, count).map(Math::abs).sum();
    }
    return sums;
  }
}

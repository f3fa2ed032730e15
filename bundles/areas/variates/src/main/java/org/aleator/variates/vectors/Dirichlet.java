package org.aleator.variates.vectors;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.rng.RandomStream;
import org.aleator.api.variates.Law;
import org.aleator.api.variates.Parameter;
import org.aleator.api.variates.VectorDistribution;
import org.aleator.api.variates.VectorFamily;
import org.aleator.kernels.Elementary;
import org.aleator.kernels.Vectors;
import org.aleator.numerical.special.IncompleteGamma;
import org.aleator.numerical.special.LogArithmetic;
import org.aleator.variates.standard.GammaLaw;
import org.apache.commons.numbers.gamma.LogGamma;
import org.osgi.service.component.annotations.Component;

/**
 * Gamma variates divided by their sum. They are drawn as logarithms, since for tiny shapes all
 * would underflow.
 */
@Component
@Algorithm(name = "dirichlet", summary = "Shares that sum to 1: dirichlet([alpha])")
public final class Dirichlet implements VectorFamily {
  @Override
  public Law of(List<double[]> parameters, Run run) {
    return new Shares(
        new ParameterChecks("dirichlet(alpha)")
            .each(
                parameters.stream().flatMapToDouble(Arrays::stream).toArray(),
                "alpha",
                Parameter.Domain.POSITIVE));
  }

  private record Shares(double[] alpha) implements VectorDistribution {
    @Override
    public int dimension() {
      return alpha.length;
    }

    @Override
    public double[] mean() {
      double total = Arrays.stream(alpha).sum();
      return Arrays.stream(alpha).map(a -> a / total).toArray();
    }

    @Override
    public double logDensity(double[] x) {
      if (Arrays.stream(x).anyMatch(share -> share < 0)
          || Math.abs(Arrays.stream(x).sum() - 1) > ParameterChecks.SLACK) {
        return LogArithmetic.ZERO;
      }
      // Gamma variates given their sum, a form that does not cancel at huge shapes.
      double total = Arrays.stream(alpha).sum();
      return IntStream.range(0, x.length)
              .mapToDouble(j -> IncompleteGamma.logDensity(alpha[j], total * x[j]))
              .sum()
          - IncompleteGamma.logDensity(total, total)
          + (x.length - 1) * Math.log(total);
    }

    @Override
    public void draw(RandomStream stream, double[][] out, int count) {
      double[] top = new double[count];
      double[] total = new double[count];
      Arrays.fill(top, LogArithmetic.ZERO);
      for (int j = 0; j < alpha.length; j++) {
        logGammas(alpha[j], stream, out[j], count);
        for (int i = 0; i < count; i++) {
          top[i] = Math.max(top[i], out[j][i]);
        }
      }
      for (int j = 0; j < alpha.length; j++) {
        Vectors.axpy(-1, top, 0, out[j], 0, count);
        Elementary.exp(out[j], 0, out[j], 0, count);
        Vectors.axpy(1, out[j], 0, total, 0, count);
      }
      for (int j = 0; j < alpha.length; j++) {
        for (int i = 0; i < count; i++) {
          out[j][i] /= total[i];
        }
      }
    }

    /**
     * By inversion for quasi-random points, where a quantile that underflows is the leading term of
     * the lower tail.
     */
    private static void logGammas(double shape, RandomStream stream, double[] out, int count) {
      GammaLaw gamma = new GammaLaw(shape);
      if (!stream.isQuasiRandom()) {
        gamma.logDraws(stream, out, count);
        return;
      }
      stream.uniforms(out, count);
      for (int i = 0; i < count; i++) {
        double leading = (Math.log(out[i]) + LogGamma.value(shape + 1)) / shape;
        out[i] = leading < -40 ? leading : Math.log(gamma.quantile(out[i]));
      }
    }
  }
}

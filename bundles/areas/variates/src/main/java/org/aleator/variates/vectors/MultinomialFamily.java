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
import org.aleator.kernels.Vectors;
import org.aleator.numerical.special.LogArithmetic;
import org.aleator.numerical.special.SaddlePoint;
import org.aleator.variates.laws.Binomial;
import org.osgi.service.component.annotations.Component;

/** The counts of each outcome in n trials. Each count is binomial, given those before it. */
@Component
@Algorithm(
    name = "multinomial",
    summary = "The counts of each outcome in n trials: multinomial([chances], n)")
public final class MultinomialFamily implements VectorFamily {
  private static final ParameterChecks SIGNATURE = new ParameterChecks("multinomial(theta, n)");

  /** Stan puts n last and other software first; since theta is a vector, either order is clear. */
  @Override
  public Law of(List<double[]> parameters, Run run) {
    SIGNATURE.count(parameters, 2);
    int trials = parameters.get(1).length == 1 ? 1 : 0;
    return new Counts(
        SIGNATURE.simplex(parameters.get(1 - trials), "theta"),
        SIGNATURE.number(parameters.get(trials), "n", Parameter.Domain.COUNT));
  }

  private record Counts(double[] theta, double n) implements VectorDistribution {
    @Override
    public int dimension() {
      return theta.length;
    }

    @Override
    public double[] mean() {
      return Arrays.stream(theta).map(p -> n * p).toArray();
    }

    @Override
    public double logDensity(double[] x) {
      if (!Arrays.stream(x).allMatch(Parameter.Domain.COUNT::contains)
          || Arrays.stream(x).sum() != n) {
        return LogArithmetic.ZERO;
      }
      return IntStream.range(0, x.length)
              .mapToDouble(j -> SaddlePoint.poisson(x[j], n * theta[j]))
              .sum()
          - SaddlePoint.poisson(n, n);
    }

    @Override
    public void draw(RandomStream stream, double[][] out, int count) {
      int last = theta.length - 1;
      double[] rest = theta.clone();
      for (int j = last - 1; j >= 0; j--) {
        rest[j] += rest[j + 1];
      }
      double[] left = out[last];
      double[] chance = new double[count];
      Arrays.fill(left, 0, count, n);
      for (int j = 0; j < last; j++) {
        Arrays.fill(chance, theta[j] == 0 ? 0 : theta[j] / rest[j]);
        new Binomial().draw(new double[][] {left, chance}, stream, out[j], count);
        Vectors.axpy(-1, out[j], 0, left, 0, count);
      }
    }
  }
}

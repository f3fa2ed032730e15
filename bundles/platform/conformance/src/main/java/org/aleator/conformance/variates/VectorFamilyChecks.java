package org.aleator.conformance.variates;

import java.util.Arrays;
import java.util.List;
import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.conformance.Checks;
import org.aleator.api.conformance.Conformance;
import org.aleator.api.variates.Distribution;
import org.aleator.api.variates.Law;
import org.aleator.api.variates.VectorDistribution;
import org.aleator.api.variates.VectorFamily;
import org.aleator.kernels.Moments;
import org.osgi.service.component.annotations.Component;

/**
 * A family is offered parameters of several shapes. For each that it takes, its draws must be
 * possible and have its mean, within 6 standard errors.
 */
@Component
@Algorithm(
    name = "vector-distribution",
    summary = "Draws have a positive density and the stated mean")
public final class VectorFamilyChecks implements Conformance<VectorFamily> {
  private static final int N = 10_000;
  private static final double[] SHARES = {0.3, 0.7};
  private static final double[] MATRIX = {2, 0.5, 0.5, 1};

  @Override
  public Class<VectorFamily> kind() {
    return VectorFamily.class;
  }

  @Override
  public void check(VectorFamily family, Checks checks) {
    checks.known("a vector", run -> draws(family.of(List.of(SHARES), run), run));
    checks.known(
        "a vector and a count",
        run -> draws(family.of(List.of(SHARES, new double[] {9}), run), run));
    checks.known(
        "a vector and a matrix", run -> draws(family.of(List.of(SHARES, MATRIX), run), run));
    checks.known(
        "a number and a matrix",
        run -> draws(family.of(List.of(new double[] {5.5}, MATRIX), run), run));
    checks.refuses(
        "parameters that are not numbers",
        run -> family.of(List.of(new double[] {Double.NaN}, new double[] {Double.NaN}), run));
  }

  private static void draws(Law given, Run run) {
    if (given instanceof Distribution law) {
      double[] x = new double[N];
      law.draw(run.stream(), x, N);
      GoodnessOfFit.require(x, law, 0);
      return;
    }
    VectorDistribution law = (VectorDistribution) given;
    double[][] x = new double[law.dimension()][N];
    law.draw(run.stream(), x, N);
    Checks.require(
        Double.isFinite(
            law.logDensity(Arrays.stream(x).mapToDouble(coordinate -> coordinate[0]).toArray())),
        "a draw has no density");
    for (int j = 0; j < x.length; j++) {
      Moments moments = Moments.of(x[j], N);
      Checks.near(
          "the mean of coordinate " + (j + 1),
          moments.mean(),
          law.mean()[j],
          6 * Math.sqrt(moments.variance() / N));
    }
  }
}

package org.aleator.filtering.gaussian;

import java.util.Arrays;
import org.aleator.api.Run;
import org.aleator.api.filtering.Belief;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.variates.Family;

/** Summarises normal laws. It remembers the standard quantiles that were last asked for. */
final class NormalBeliefs {
  private final Run run;
  private double[] probabilities = {};
  private double[] standard = {};

  NormalBeliefs(Run run) {
    this.run = run;
  }

  Belief of(double[] mean, Matrix covariance, double[] wanted) {
    if (!Arrays.equals(wanted, probabilities)) {
      standard =
          Arrays.stream(wanted).map(run.use(Family.class, "normal").of(0, 1)::quantile).toArray();
      probabilities = wanted.clone();
    }
    int n = mean.length;
    double[][] quantiles = new double[n][];
    for (int j = 0; j < n; j++) {
      double sd = Math.sqrt(Math.max(0, covariance.get(j, j)));
      quantiles[j] = new double[standard.length];
      for (int q = 0; q < standard.length; q++) {
        quantiles[j][q] = mean[j] + sd * standard[q];
      }
    }
    return new Belief(mean.clone(), covariance, mean.clone(), quantiles, Double.POSITIVE_INFINITY);
  }
}

package org.aleator.variates.vectors;

import java.util.List;
import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.variates.Law;
import org.aleator.api.variates.Parameter;
import org.aleator.api.variates.VectorFamily;
import org.osgi.service.component.annotations.Component;

/** The normal law of a vector. */
@Component
@Algorithm(name = "multi_normal", summary = "A normal vector: multi_normal([mean], [[covariance]])")
public final class MultiNormal implements VectorFamily {
  private static final ParameterChecks SIGNATURE =
      new ParameterChecks("multi_normal(mean, covariance)");

  @Override
  public Law of(List<double[]> parameters, Run run) {
    SIGNATURE.count(parameters, 2);
    double[] mean = SIGNATURE.each(parameters.get(0), "mean", Parameter.Domain.REAL);
    Matrix covariance = SIGNATURE.symmetric(parameters.get(1), mean.length, "covariance");
    return new NormalVector(
        mean,
        covariance,
        NormalVector.root(covariance, run)
            .orElseThrow(
                () ->
                    SIGNATURE.refusal(
                        "covariance must be positive semidefinite"
                            + (mean.length > 6 ? "" : ", not " + covariance))));
  }
}

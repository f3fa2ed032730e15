package org.aleator.api.variates;

import java.util.List;
import org.aleator.api.InputException;
import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.aleator.api.linalg.Matrix;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A family whose parameters are vectors or matrices, such as {@code multi_normal} and {@code
 * categorical}.
 */
@ConsumerType
@Kind(
    name = "vector-distribution",
    summary = "A family of distributions whose parameters are vectors or matrices")
public interface VectorFamily {
  /**
   * The member with these parameters, in Stan's order; a matrix is given by rows.
   *
   * @throws InputException that names an invalid parameter with its value
   */
  Law of(List<double[]> parameters, Run run);

  /** The normal law with this mean and this covariance, which may be semidefinite. */
  static VectorDistribution multiNormal(double[] mean, Matrix covariance, Run run) {
    return (VectorDistribution)
        run.use(VectorFamily.class, "multi_normal").of(List.of(mean, covariance.values()), run);
  }
}

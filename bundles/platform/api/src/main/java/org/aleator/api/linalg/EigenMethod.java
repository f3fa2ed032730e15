package org.aleator.api.linalg;

import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.osgi.annotation.versioning.ConsumerType;

/** Finds the eigenvalues of finite square matrices. */
@ConsumerType
@Kind(name = "eigen", summary = "Finds eigenvalues and eigenvectors", byDefault = "shifted-qr")
public interface EigenMethod {
  /** The values and vectors of a symmetric matrix, of which it uses only the lower triangle. */
  Eigen symmetric(Matrix a, Run run);

  /** The values, which may be complex, of any square matrix. */
  Spectrum general(Matrix a, Run run);
}

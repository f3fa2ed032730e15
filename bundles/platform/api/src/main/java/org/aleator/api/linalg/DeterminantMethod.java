package org.aleator.api.linalg;

import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.osgi.annotation.versioning.ConsumerType;

/** Finds or estimates determinants. */
@ConsumerType
@Kind(name = "determinant", summary = "Finds a determinant and its log", byDefault = "lu")
public interface DeterminantMethod {
  /** The determinant of a square matrix. */
  Determinant of(LinearMap a, Run run);
}

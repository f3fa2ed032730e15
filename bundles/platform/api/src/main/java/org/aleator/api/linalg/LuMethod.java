package org.aleator.api.linalg;

import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.osgi.annotation.versioning.ConsumerType;

/** Factors a matrix by elimination. */
@ConsumerType
@Kind(name = "lu", summary = "Factors a matrix as P A = L U", byDefault = "partial-pivoting")
public interface LuMethod {
  /** The factors of a finite matrix of any shape. */
  Lu factor(Matrix a, Run run);
}

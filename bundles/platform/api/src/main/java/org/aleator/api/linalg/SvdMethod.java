package org.aleator.api.linalg;

import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.osgi.annotation.versioning.ConsumerType;

/** Finds singular values and vectors. */
@ConsumerType
@Kind(name = "svd", summary = "Finds singular values and vectors", byDefault = "golub-kahan")
public interface SvdMethod {
  /** The thin decomposition of a finite matrix of any shape. */
  Svd factor(Matrix a, Run run);
}

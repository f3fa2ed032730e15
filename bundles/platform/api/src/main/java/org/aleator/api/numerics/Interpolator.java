package org.aleator.api.numerics;

import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.aleator.api.function.UnivariateFunction;
import org.osgi.annotation.versioning.ConsumerType;

/** Draws a curve through points. */
@ConsumerType
@Kind(name = "interpolator", summary = "Draws a curve through points", byDefault = "spline")
public interface Interpolator {
  /** The curve, which goes on beyond the ends. */
  UnivariateFunction through(Knots knots, Run run);
}

package org.aleator.api.regression;

import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.aleator.api.function.VectorFunction;
import org.osgi.annotation.versioning.ConsumerType;

/** Fits by nonlinear least squares. */
@ConsumerType
@Kind(
    name = "curve-fitter",
    summary = "Fits by nonlinear least squares",
    byDefault = "levenberg-marquardt")
public interface CurveFitter {
  /** The parameters that make the sum of the squared residuals least. */
  Estimate fit(VectorFunction residuals, double[] start, Run run);
}

package org.aleator.api.filtering;

import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.osgi.annotation.versioning.ConsumerType;

/** Fits ARIMA models. */
@ConsumerType
@Kind(name = "arima", summary = "Fits an ARIMA model", byDefault = "exact-likelihood")
public interface ArimaFitter {
  /** The fit. One at the edge of stationarity or of invertibility draws a warning. */
  ArimaFit fit(ArimaProblem problem, Run run);
}

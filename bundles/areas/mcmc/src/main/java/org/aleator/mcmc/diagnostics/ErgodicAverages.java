package org.aleator.mcmc.diagnostics;

import java.util.LinkedHashMap;
import java.util.Map;
import org.aleator.api.Run;
import org.aleator.api.mcmc.ErgodicMeans;
import org.aleator.kernels.Moments;

/** The means of some series, with their standard errors. */
public final class ErgodicAverages {
  private ErgodicAverages() {}

  /**
   * The error allows for autocorrelation unless the values are independent. That of a series that
   * never moved is undefined.
   */
  public static ErgodicMeans of(Map<String, double[]> series, boolean independent, Run run) {
    ErgodicMeans averages = new ErgodicMeans(new LinkedHashMap<>(), new LinkedHashMap<>());
    series.forEach(
        (name, values) -> {
          Moments moments = Moments.of(values, values.length);
          double se =
              Math.sqrt(
                  moments.variance()
                      / (independent
                          ? values.length
                          : MixingDiagnostics.effectiveSize(
                              MixingDiagnostics.split(new double[][] {values}))));
          averages.estimate().put(name, moments.mean());
          averages.se().put(name, se > 0 ? se : null);
          if (!(se > 0)) {
            run.warn(
                "The standard error of "
                    + name
                    + " is undefined: its values are constant, not finite or too few.");
          }
        });
    return averages;
  }
}

package org.aleator.mcmc.commands;

import java.util.LinkedHashMap;
import java.util.Map;
import org.aleator.api.Run;
import org.aleator.kernels.Moments;
import org.aleator.mcmc.diagnostics.MixingDiagnostics;
import org.jspecify.annotations.Nullable;

/** The means of some series, with their standard errors. */
record ErgodicAverages(Map<String, Double> estimate, Map<String, @Nullable Double> se) {
  /**
   * The error allows for autocorrelation unless the values are independent. That of a series that
   * never moved is undefined.
   */
  static ErgodicAverages of(Map<String, double[]> series, boolean independent, Run run) {
    ErgodicAverages averages = new ErgodicAverages(new LinkedHashMap<>(), new LinkedHashMap<>());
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
          averages.estimate.put(name, moments.mean());
          averages.se.put(name, se > 0 ? se : null);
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

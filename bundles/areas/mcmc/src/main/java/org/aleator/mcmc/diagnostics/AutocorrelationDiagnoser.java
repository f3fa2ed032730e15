package org.aleator.mcmc.diagnostics;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.aleator.api.Algorithm;
import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.aleator.api.mcmc.Draws;
import org.aleator.api.mcmc.DrawsDiagnoser;
import org.aleator.api.mcmc.Posterior;
import org.aleator.api.mcmc.Sampler;
import org.osgi.service.component.annotations.Component;

/** The sampler's summaries, and autocorrelations averaged over the chains. */
@Component(property = Kind.DEFAULT)
@Algorithm(
    name = "autocorrelation",
    summary = "The sampler's summaries, with autocorrelations and long-run variances")
public final class AutocorrelationDiagnoser implements DrawsDiagnoser {
  @Override
  public Diagnosis diagnose(Draws draws, int maxLag, Run run) {
    Posterior posterior = run.use(Sampler.class).summarize(draws, run);
    Map<String, double[]> autocorrelation = new LinkedHashMap<>();
    Map<String, Double> variances = new LinkedHashMap<>();
    posterior
        .parameters()
        .forEach(
            (name, summary) -> {
              run.checkpoint();
              Double mcse = summary.mcse();
              if (mcse != null) {
                variances.put(name, mcse * mcse * posterior.iterations());
                autocorrelation.put(
                    name, autocorrelation(MixingDiagnostics.even(draws.chains(name)), maxLag));
              }
            });
    return new Diagnosis(posterior, autocorrelation, variances);
  }

  /** From lag 0. */
  private static double[] autocorrelation(double[][] chains, int lags) {
    Autocovariance covariance = new Autocovariance(chains);
    double variance = covariance.at(0);
    return IntStream.rangeClosed(0, Math.min(lags, chains[0].length - 1))
        .mapToDouble(lag -> covariance.at(lag) / variance)
        .toArray();
  }
}

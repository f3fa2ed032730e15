package org.aleator.conformance.filtering;

import java.util.Arrays;
import org.aleator.api.Algorithm;
import org.aleator.api.conformance.Checks;
import org.aleator.api.conformance.Conformance;
import org.aleator.api.filtering.Resampler;
import org.osgi.service.component.annotations.Component;

/** Any resampler picks in proportion to the weights. */
@Component
@Algorithm(name = "resampler", summary = "The expected number of copies")
public final class ResamplerChecks implements Conformance<Resampler> {
  private static final double[] WEIGHTS = {0, 1, 6, 0, 3, 0};

  @Override
  public Class<Resampler> kind() {
    return Resampler.class;
  }

  @Override
  public void check(Resampler resampler, Checks checks) {
    checks.known(
        "the copies",
        run -> {
          double[] shares = new double[WEIGHTS.length];
          for (int i = 0; i < 5000; i++) {
            Arrays.stream(resampler.resample(WEIGHTS, 4, run.stream(), run))
                .forEach(j -> shares[j] += 1 / 20_000.0);
          }
          for (int j = 0; j < shares.length; j++) {
            Checks.near(
                "the share of particle " + j,
                shares[j],
                WEIGHTS[j] / 10,
                WEIGHTS[j] == 0 ? 0 : 0.016);
          }
        });
    checks.deterministic("same bits", run -> resampler.resample(WEIGHTS, 99, run.stream(), run));
    checks.refuses("no weight", run -> resampler.resample(new double[3], 3, run.stream(), run));
  }
}

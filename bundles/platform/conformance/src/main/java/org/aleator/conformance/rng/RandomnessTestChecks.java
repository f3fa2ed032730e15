package org.aleator.conformance.rng;

import org.aleator.api.Algorithm;
import org.aleator.api.conformance.Checks;
import org.aleator.api.conformance.Conformance;
import org.aleator.api.rng.RandomnessTest;
import org.osgi.service.component.annotations.Component;

/** It seldom fails a good generator. */
@Component
@Algorithm(name = "randomness-test", summary = "Seldom fails a good generator")
public final class RandomnessTestChecks implements Conformance<RandomnessTest> {
  @Override
  public Class<RandomnessTest> kind() {
    return RandomnessTest.class;
  }

  /** A valid test has 9 or more of 40 p-values under 0.05 with a chance of about 1e-4. */
  @Override
  public void check(RandomnessTest test, Checks checks) {
    checks.known(
        "false alarms",
        run -> {
          double[] values = new double[20_000];
          int alarms = 0;
          for (int i = 0; i < 40; i++) {
            run.stream().uniforms(values, values.length);
            double p = test.test(values, run).pValue();
            Checks.require(p >= 0 && p <= 1, "a p-value is " + p);
            alarms += p < 0.05 ? 1 : 0;
          }
          Checks.require(alarms < 9, alarms + " of 40 good samples have a p-value under 0.05");
        });
  }
}

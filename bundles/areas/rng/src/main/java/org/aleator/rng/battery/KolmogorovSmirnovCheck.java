package org.aleator.rng.battery;

import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.rng.RandomnessTest;
import org.osgi.service.component.annotations.Component;

/** The greatest gap from the uniform cdf. */
@Component
@Algorithm(name = "ks", summary = "The greatest gap from the uniform cdf")
public final class KolmogorovSmirnovCheck implements RandomnessTest {
  @Override
  public Score test(double[] values, Run run) {
    return EmpiricalTests.ks(values);
  }
}

package org.aleator.rng.battery;

import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.rng.RandomnessTest;
import org.osgi.service.component.annotations.Component;

/** Chi-square on equal cells. */
@Component
@Algorithm(name = "frequency", summary = "Chi-square on equal cells")
public final class FrequencyCheck implements RandomnessTest {
  @Override
  public Score test(double[] values, Run run) {
    return EmpiricalTests.tuples(values, 1, 1024);
  }
}

package org.aleator.rng.battery;

import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.rng.RandomnessTest;
import org.osgi.service.component.annotations.Component;

/** The waits between visits to an interval. */
@Component
@Algorithm(name = "gap", summary = "The waits between visits to an interval")
public final class GapCheck implements RandomnessTest {
  @Override
  public Score test(double[] values, Run run) {
    return EmpiricalTests.gap(values);
  }
}

package org.aleator.rng.battery;

import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.rng.RandomnessTest;
import org.osgi.service.component.annotations.Component;

/** The number of runs up and down. */
@Component
@Algorithm(name = "runs", summary = "The number of runs up and down")
public final class RunsCheck implements RandomnessTest {
  @Override
  public Score test(double[] values, Run run) {
    return EmpiricalTests.runs(values);
  }
}

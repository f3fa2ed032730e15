package org.aleator.rng.battery;

import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.rng.RandomnessTest;
import org.osgi.service.component.annotations.Component;

/** Marsaglia's birthday spacings. */
@Component
@Algorithm(name = "birthday", summary = "Marsaglia's birthday spacings")
public final class BirthdaySpacingsCheck implements RandomnessTest {
  @Override
  public Score test(double[] values, Run run) {
    return EmpiricalTests.birthday(values);
  }
}

package org.aleator.rng.battery;

import org.aleator.api.Algorithm;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.rng.RandomnessTest;
import org.osgi.service.component.annotations.Component;

/** Autocorrelation at the first lags. */
@Component
@Algorithm(name = "serial", summary = "Autocorrelation at the first lags")
public record SerialCheck(
    @Option(value = "The greatest lag of the serial test", min = 1, max = 100) int maxLag)
    implements RandomnessTest {
  /** With the defaults. */
  public SerialCheck() {
    this(10);
  }

  @Override
  public Score test(double[] values, Run run) {
    return EmpiricalTests.serial(values, maxLag);
  }
}

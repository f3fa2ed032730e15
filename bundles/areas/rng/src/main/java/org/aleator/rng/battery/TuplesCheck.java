package org.aleator.rng.battery;

import org.aleator.api.Algorithm;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.rng.RandomnessTest;
import org.osgi.service.component.annotations.Component;

/** Chi-square on the cells that successive tuples fall in. */
@Component
@Algorithm(name = "tuples", summary = "Chi-square on the cells that successive tuples fall in")
public record TuplesCheck(@Option(value = "The length of a tuple", min = 2, max = 16) int dimension)
    implements RandomnessTest {
  /** With the defaults. */
  public TuplesCheck() {
    this(3);
  }

  @Override
  public Score test(double[] values, Run run) {
    return EmpiricalTests.tuples(values, dimension, 1 << 20);
  }
}

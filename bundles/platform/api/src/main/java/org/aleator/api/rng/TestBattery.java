package org.aleator.api.rng;

import java.util.List;
import java.util.Map;
import org.aleator.api.Kind;
import org.aleator.api.Named;
import org.aleator.api.Run;
import org.osgi.annotation.versioning.ConsumerType;

/** Tests whether values are independent and uniform on (0, 1). */
@ConsumerType
@Kind(name = "test-battery", summary = "Tests a generator's output", byDefault = "classical")
public interface TestBattery {
  /** Runs these tests, or its usual ones if none is given. */
  Report test(double[] values, List<Named<RandomnessTest>> tests, Run run);

  /** One test's outcome. */
  record Score(double statistic, double pValue, boolean passed) {}

  /**
   * The outcome of a battery.
   *
   * @param passed whether every test passed
   * @param tests each test, by name
   * @param n the number of values
   * @param falseAlarmRate the chance that a perfect generator fails some test
   */
  record Report(boolean passed, Map<String, Score> tests, int n, double falseAlarmRate) {}
}

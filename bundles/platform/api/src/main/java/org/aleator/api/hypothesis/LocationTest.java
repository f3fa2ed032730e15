package org.aleator.api.hypothesis;

import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.osgi.annotation.versioning.ConsumerType;

/** Tests where samples are centred. */
@ConsumerType
@Kind(
    name = "location-test",
    summary = "Tests the centre of one sample, or compares several",
    byDefault = "welch")
public interface LocationTest {
  /**
   * The test.
   *
   * @param mu under the hypothesis: the centre of one sample, or the difference of two
   */
  TestResult test(Samples samples, double mu, TestSettings settings, Run run);
}

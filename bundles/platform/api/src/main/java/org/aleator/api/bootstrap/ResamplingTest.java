package org.aleator.api.bootstrap;

import org.aleator.api.InputException;
import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Tests a hypothesis by simulating a statistic under it. The algorithm says what the hypothesis is.
 */
@ConsumerType
@Kind(
    name = "resampling-test",
    summary = "Tests a hypothesis by simulating under it",
    byDefault = "shift")
public interface ResamplingTest {
  /**
   * The p-value, with the simulated values.
   *
   * @throws InputException if the problem lacks what this test needs
   */
  Significance test(SignificanceProblem problem, Run run);
}

package org.aleator.api.hypothesis;

import java.util.Optional;
import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.aleator.api.variates.Distribution;
import org.osgi.annotation.versioning.ConsumerType;

/** Tests the law of a sample. */
@ConsumerType
@Kind(name = "distribution-test", summary = "Tests the law of a sample", byDefault = "shapiro-wilk")
public interface DistributionTest {
  /**
   * The test of one sample against a law or a family, or of two against each other. "Greater" says
   * that the first's distribution function lies above the other.
   */
  TestResult test(Samples samples, Optional<Distribution> law, TestSettings settings, Run run);
}

package org.aleator.api.hypothesis;

import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.osgi.annotation.versioning.ConsumerType;

/** Tests the chance of success in independent trials. */
@ConsumerType
@Kind(name = "proportion-test", summary = "Tests a proportion", byDefault = "exact")
public interface ProportionTest {
  /** The test that the chance is p. */
  TestResult test(long successes, long trials, double p, TestSettings settings, Run run);
}

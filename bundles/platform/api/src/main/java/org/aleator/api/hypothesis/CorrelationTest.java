package org.aleator.api.hypothesis;

import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.osgi.annotation.versioning.ConsumerType;

/** Tests whether pairs are associated. */
@ConsumerType
@Kind(name = "correlation-test", summary = "Tests the association of pairs", byDefault = "pearson")
public interface CorrelationTest {
  /** The test, for paired samples. */
  TestResult test(Samples pairs, TestSettings settings, Run run);
}

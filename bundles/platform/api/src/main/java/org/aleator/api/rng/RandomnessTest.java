package org.aleator.api.rng;

import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.osgi.annotation.versioning.ConsumerType;

/** One empirical test of whether values are independent and uniform on (0, 1). */
@ConsumerType
@Kind(name = "randomness-test", summary = "One empirical test of a generator's output")
public interface RandomnessTest {
  /** Tests at least a thousand values, and leaves them as they are. */
  Score test(double[] values, Run run);

  /** A statistic, and the chance of one as extreme from a perfect generator. */
  record Score(double statistic, double pValue) {}
}

package org.aleator.conformance.learning;

import org.aleator.api.Algorithm;
import org.aleator.api.conformance.Checks;
import org.aleator.api.conformance.Conformance;
import org.aleator.api.learning.Dissimilarity;
import org.osgi.service.component.annotations.Component;

/** Zero from itself, and more from what is farther. */
@Component
@Algorithm(name = "dissimilarity", summary = "Zero from itself, and more from what is farther")
public final class DissimilarityChecks implements Conformance<Dissimilarity> {
  @Override
  public Class<Dissimilarity> kind() {
    return Dissimilarity.class;
  }

  @Override
  public void check(Dissimilarity method, Checks checks) {
    double[] even = {0.5, 0.5};
    checks.known(
        "itself", run -> Checks.near("the distance", method.between(even, even, run), 0, 1e-15));
    checks.known(
        "the order",
        run ->
            Checks.require(
                method.between(even, new double[] {0.4, 0.6}, run)
                    < method.between(even, new double[] {0.1, 0.9}, run),
                "the farther vector is not farther"));
    checks.refuses("unequal lengths", run -> method.between(even, new double[] {1}, run));
  }
}

package org.aleator.conformance.learning;

import org.aleator.api.Algorithm;
import org.aleator.api.conformance.Checks;
import org.aleator.api.conformance.Conformance;
import org.aleator.api.learning.Linkage;
import org.aleator.api.rng.RandomStream;
import org.osgi.service.component.annotations.Component;

/** What the nearest-neighbour chain relies on. */
@Component
@Algorithm(name = "linkage", summary = "Symmetric, reducible and free of units")
public final class LinkageChecks implements Conformance<Linkage> {
  @Override
  public Class<Linkage> kind() {
    return Linkage.class;
  }

  @Override
  public void check(Linkage linkage, Checks checks) {
    checks.known(
        "symmetry",
        run ->
            Checks.near(
                "the distance with the parts swapped",
                linkage.joined(4, 3, 2, 5, 1, 2),
                linkage.joined(3, 4, 2, 1, 5, 2),
                1e-12));
    checks.known(
        "units",
        run ->
            Checks.near(
                "the distance in tenths",
                linkage.joined(30, 40, 20, 1, 5, 2),
                10 * linkage.joined(3, 4, 2, 1, 5, 2),
                1e-11));
    checks.known(
        "reducibility",
        run -> {
          RandomStream random = run.stream();
          for (int i = 0; i < 1000; i++) {
            double ac = 1 + random.uniform();
            double bc = ac + random.uniform();
            double joined =
                linkage.joined(
                    ac, bc, 1, 1 + random.index(9), 1 + random.index(9), 1 + random.index(9));
            Checks.require(
                joined >= ac * (1 - 1e-12),
                "a union is nearer to a third cluster than either part");
          }
        });
  }
}

package org.aleator.conformance.regression;

import java.util.Arrays;
import org.aleator.api.Algorithm;
import org.aleator.api.conformance.Checks;
import org.aleator.api.conformance.Conformance;
import org.aleator.api.regression.Link;
import org.osgi.service.component.annotations.Component;

/** A link's three functions agree with each other. */
@Component
@Algorithm(name = "link", summary = "The inverse, its slope, and the bulk form agree")
public final class LinkChecks implements Conformance<Link> {
  private static final double[] MEANS = {0.05, 0.3, 0.5, 0.9};

  @Override
  public Class<Link> kind() {
    return Link.class;
  }

  @Override
  public void check(Link link, Checks checks) {
    double[] etas = Arrays.stream(MEANS).map(link::link).toArray();
    checks.known(
        "inverse",
        run -> {
          for (int i = 0; i < etas.length; i++) {
            Checks.near("the mean of the link of " + MEANS[i], link.mean(etas[i]), MEANS[i], 1e-10);
          }
        });
    checks.known(
        "slope",
        run -> {
          for (double eta : etas) {
            double h = 1e-6 * (Math.abs(eta) + 0.1);
            double difference = (link.mean(eta + h) - link.mean(eta - h)) / (2 * h);
            Checks.near(
                "the slope at " + eta,
                link.slope(eta, link.mean(eta)),
                difference,
                1e-6 * Math.abs(difference));
          }
        });
    checks.known(
        "bulk",
        run -> {
          double[] all = etas.clone();
          link.means(all, 1, all.length);
          for (int i = 0; i < all.length; i++) {
            Checks.near("place " + i, all[i], i == 0 ? etas[0] : MEANS[i], 1e-10);
          }
        });
  }
}

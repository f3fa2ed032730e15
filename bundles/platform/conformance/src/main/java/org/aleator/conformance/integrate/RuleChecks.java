package org.aleator.conformance.integrate;

import java.util.stream.IntStream;
import org.aleator.api.Algorithm;
import org.aleator.api.conformance.Checks;
import org.aleator.api.conformance.Conformance;
import org.aleator.api.integrate.QuadratureRule;
import org.aleator.api.result.Interval;
import org.osgi.service.component.annotations.Component;

/** A rule gives the moments of its weight, up to the degree that it claims. */
@Component
@Algorithm(name = "quadrature-rule", summary = "Exact up to its degree")
public final class RuleChecks implements Conformance<QuadratureRule> {
  @Override
  public Class<QuadratureRule> kind() {
    return QuadratureRule.class;
  }

  private static double moment(Interval range, int k) {
    if (Double.isFinite(range.upper())) {
      return (Math.pow(range.upper(), k + 1) - Math.pow(range.lower(), k + 1)) / (k + 1);
    }
    if (Double.isFinite(range.lower())) {
      return k == 0 ? 1 : k * moment(range, k - 1);
    }
    return k < 2 ? (1 - k) * Math.sqrt(Math.PI) : (k - 1) / 2.0 * moment(range, k - 2);
  }

  @Override
  public void check(QuadratureRule rule, Checks checks) {
    checks.known(
        "five nodes",
        run -> {
          QuadratureRule.Nodes five = rule.nodes(5, run);
          Checks.require(five.degree() >= 4, "five nodes must reach degree 4");
          IntStream.rangeClosed(0, five.degree())
              .forEach(
                  k ->
                      Checks.near(
                          "moment " + k,
                          IntStream.range(0, 5)
                              .mapToDouble(i -> five.weights()[i] * Math.pow(five.nodes()[i], k))
                              .sum(),
                          moment(five.range(), k),
                          1e-12 * (1 + moment(five.range(), k))));
        });
    checks.refuses("no nodes", run -> rule.nodes(0, run));
  }
}

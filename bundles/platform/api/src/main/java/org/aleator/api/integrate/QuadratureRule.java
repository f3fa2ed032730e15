package org.aleator.api.integrate;

import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.aleator.api.result.Interval;
import org.osgi.annotation.versioning.ConsumerType;

/** A family of rules that integrate by a weighted sum of values. */
@ConsumerType
@Kind(
    name = "quadrature-rule",
    summary = "Gives the nodes and weights of a rule",
    byDefault = "gauss-legendre")
public interface QuadratureRule {
  /** The rule with n nodes. */
  Nodes nodes(int n, Run run);

  /**
   * A rule.
   *
   * @param nodes the nodes
   * @param weights their weights
   * @param degree the highest degree of polynomial for which it is exact
   * @param range the range that it integrates over: with the weight exp(-x) if one end is infinite,
   *     and exp(-x^2) if both are
   */
  record Nodes(double[] nodes, double[] weights, int degree, Interval range) {}
}

package org.aleator.api.integrate;

import java.util.Arrays;
import org.aleator.api.InputException;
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
  record Nodes(double[] nodes, double[] weights, int degree, Interval range) {
    /**
     * The same rule, moved and stretched to another range.
     *
     * @throws InputException if its own is infinite
     */
    public Nodes over(Interval other) {
      if (other.equals(range)) {
        return this;
      }
      if (Double.isInfinite(range.upper() - range.lower())) {
        throw new InputException(
            "This rule's range is infinite, and cannot be moved by --lower or --upper.");
      }
      double stretch = (other.upper() - other.lower()) / (range.upper() - range.lower());
      return new Nodes(
          Arrays.stream(nodes).map(x -> other.lower() + (x - range.lower()) * stretch).toArray(),
          Arrays.stream(weights).map(w -> w * stretch).toArray(),
          degree,
          other);
    }
  }
}

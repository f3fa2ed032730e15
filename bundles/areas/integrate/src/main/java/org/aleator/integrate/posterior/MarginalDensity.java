package org.aleator.integrate.posterior;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.aleator.api.integrate.QuadratureRule;
import org.aleator.api.result.Interval;
import org.aleator.integrate.rules.InterpolatoryWeights;
import org.aleator.integrate.rules.OrthogonalPolynomials;
import org.aleator.kernels.Vectors;

/** One variable's marginal density, at the Gauss nodes of even panels in its {@link SinhAxis}. */
public final class MarginalDensity {
  static final QuadratureRule.Nodes RULE = OrthogonalPolynomials.legendre(8);
  static final int NODES = RULE.nodes().length;

  private final SinhAxis axis;
  private final double first;
  private final double width;

  /** The variable at each node, the logarithm of its weight, and the mass found there. */
  final double[] x;

  final double[] logWeights;
  final double[] mass;

  MarginalDensity(SinhAxis axis, Interval reach, int panels) {
    this.axis = axis;
    this.first = reach.lower();
    this.width = (reach.upper() - reach.lower()) / panels;
    double[] t =
        IntStream.range(0, panels * NODES)
            .mapToDouble(k -> inPanel(k / NODES, RULE.nodes()[k % NODES]))
            .toArray();
    this.x = Arrays.stream(t).map(axis::at).toArray();
    this.logWeights =
        IntStream.range(0, t.length)
            .mapToDouble(
                k -> axis.logStretch(t[k]) + Math.log(RULE.weights()[k % NODES] * width / 2))
            .toArray();
    this.mass = new double[t.length];
  }

  private double inPanel(int panel, double place) {
    return first + width * (panel + (place + 1) / 2);
  }

  double total() {
    return Arrays.stream(mass).sum();
  }

  /**
   * The mean of a function; none if the outermost panels still add to it, as when it does not
   * exist.
   */
  public Optional<Double> mean(DoubleUnaryOperator function) {
    double[] terms =
        IntStream.range(0, x.length)
            .mapToDouble(k -> mass[k] == 0 ? 0 : mass[k] * function.applyAsDouble(x[k]))
            .toArray();
    double edges =
        IntStream.range(0, NODES)
            .mapToDouble(k -> Math.abs(terms[k]) + Math.abs(terms[terms.length - 1 - k]))
            .sum();
    return Optional.of(Arrays.stream(terms).sum() / total())
        .filter(mean -> edges <= 1e-7 * Arrays.stream(terms).map(Math::abs).sum());
  }

  /** A quantile, through the polynomial that the nodes of its panel define. */
  public double quantile(double p) {
    double wanted = p * total();
    int start = 0;
    for (;
        start + NODES < mass.length && Vectors.sum(mass, start, NODES) < wanted;
        start += NODES) {
      wanted -= Vectors.sum(mass, start, NODES);
    }
    double low = -1;
    double high = 1;
    for (int step = 0; step < 52; step++) {
      double middle = (low + high) / 2;
      double[] weights = InterpolatoryWeights.weights(RULE.nodes(), -1, middle, RULE);
      int from = start;
      boolean shortOf =
          IntStream.range(0, NODES)
                  .mapToDouble(k -> weights[k] * mass[from + k] / RULE.weights()[k])
                  .sum()
              < wanted;
      low = shortOf ? middle : low;
      high = shortOf ? high : middle;
    }
    return axis.at(inPanel(start / NODES, low));
  }
}

package org.aleator.model.library;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import org.aleator.api.function.MultivariateFunction;
import org.aleator.api.function.UnivariateFunction;
import org.aleator.model.backend.graph.Graph;
import org.aleator.model.backend.graph.Node;
import org.aleator.model.backend.graph.Primitive;

/**
 * A primitive that is Java code from another bundle, with its partial derivatives as more of the
 * same.
 */
record ForeignPrimitive(MultivariateFunction function, IntFunction<ForeignPrimitive> partials)
    implements Primitive {
  /** With the function's own gradient. */
  static ForeignPrimitive of(MultivariateFunction function) {
    return new ForeignPrimitive(
        function,
        which ->
            byDifferences(
                at -> {
                  double[] gradient = new double[at.length];
                  function.gradient(at, gradient);
                  return gradient[which];
                }));
  }

  /**
   * With differences along one argument at a time, since another may be a count that cannot move.
   */
  static ForeignPrimitive byDifferences(MultivariateFunction function) {
    return new ForeignPrimitive(
        function,
        which ->
            byDifferences(
                at -> {
                  double[] moved = at.clone();
                  UnivariateFunction along =
                      x -> {
                        moved[which] = x;
                        return function.value(moved);
                      };
                  return slope(along, at[which]);
                }));
  }

  /**
   * By central quotients; at an end of the domain, by quotients of the same order on its one side.
   */
  private static double slope(UnivariateFunction f, double x) {
    double slope = limit(f, x, h -> (f.value(x + h) - f.value(x - h)) / (2 * h));
    for (int side = -1; side <= 1 && Double.isNaN(slope); side += 2) {
      int towards = side;
      slope =
          limit(
              f,
              x,
              h ->
                  towards
                      * (4 * f.value(x + towards * h)
                          - 3 * f.value(x)
                          - f.value(x + 2 * towards * h))
                      / (2 * h));
    }
    return Double.isNaN(slope) ? f.derivative().value(x) : slope;
  }

  /**
   * Quotients at halving steps, extrapolated once two agree. No fixed step would serve both a
   * chance of 1e-12 and a mean of 1e12 whose law is a millionth as wide.
   */
  private static double limit(UnivariateFunction f, double x, DoubleUnaryOperator quotient) {
    double rounding = 8 * Math.ulp(f.value(x));
    double best = Double.NaN;
    double leastGap = Double.POSITIVE_INFINITY;
    double coarse = Double.NaN;
    double h = Math.scalb(1.0, Math.getExponent(Math.max(1, Math.abs(x))) - 10);
    for (int i = 0; i < 100 && h >= 4 * Math.ulp(x); i++, h /= 2) {
      double fine = quotient.applyAsDouble(h);
      double gap = Math.abs(fine - coarse);
      double extrapolated = fine + (fine - coarse) / 3;
      if (Double.isFinite(gap) && gap <= 1e-5 * Math.abs(fine) + rounding / h) {
        return extrapolated;
      } else if (gap < leastGap) {
        leastGap = gap;
        best = extrapolated;
      }
      coarse = fine;
    }
    return best;
  }

  @Override
  public double apply(double[] arguments) {
    return function.value(arguments);
  }

  @Override
  public Optional<Node> partial(Graph graph, Node node, int argument) {
    return Optional.of(graph.map(partials.apply(argument), node.arguments().toArray(Node[]::new)));
  }
}

package org.aleator.model.library;

import java.util.Optional;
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
                  return along.derivative().value(at[which]);
                }));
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

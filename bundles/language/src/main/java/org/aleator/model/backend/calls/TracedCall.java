package org.aleator.model.backend.calls;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.BiFunction;
import org.aleator.model.backend.graph.Gradient;
import org.aleator.model.backend.graph.Graph;
import org.aleator.model.backend.graph.Node;

/**
 * Part of a program whose very shape depends on its input. Each call runs it again, and records a
 * graph as a tape. That serves any program, at a few microseconds an operation.
 *
 * @param body builds the result from the input; none if the point is rejected
 */
public record TracedCall(BiFunction<Graph, Node, Optional<Node>> body) implements Differentiable {
  @Override
  public void value(double[] input, double[] out) {
    Graph graph = Graph.tracedAt(input.clone());
    copy(body.apply(graph, graph.input(0, input.length)), out);
  }

  @Override
  public void pullback(double[] input, double[] weights, double[] gradient) {
    both(input, weights, new double[weights.length], gradient);
  }

  /** The result and the pullback, from one tape. */
  public void both(double[] input, double[] weights, double[] out, double[] gradient) {
    Graph graph = Graph.tracedAt(input.clone());
    Node x = graph.input(0, input.length);
    Optional<Node> result = body.apply(graph, x);
    copy(result, out);
    copy(
        result.map(node -> Gradient.of(graph, node, graph.constant(weights.clone()), x)), gradient);
  }

  private static void copy(Optional<Node> node, double[] out) {
    Arrays.fill(out, Double.NaN);
    node.ifPresent(known -> System.arraycopy(known.settled().values(), 0, out, 0, out.length));
  }
}

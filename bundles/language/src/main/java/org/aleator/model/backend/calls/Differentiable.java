package org.aleator.model.backend.calls;

import java.util.List;
import org.aleator.model.backend.graph.Graph;
import org.aleator.model.backend.graph.Node;

/** A function of arrays that can carry a gradient back through itself. Any thread may call it. */
public interface Differentiable {
  /** Fills in the result; with NaN, if there is none at this input. */
  void value(double[] input, double[] out);

  /** Writes the gradient by the input of the sum of the result's places, each times its weight. */
  void pullback(double[] input, double[] weights, double[] gradient);

  /** The derivatives of each of so many results by the whole input, a row for each. */
  default void jacobian(double[] input, double[][] rows) {
    double[] weights = new double[rows.length];
    for (int i = 0; i < rows.length; i++) {
      weights[i] = 1;
      pullback(input, weights, rows[i]);
      weights[i] = 0;
    }
  }

  /** The node of its result, which has this length. */
  default Node call(Graph graph, int length, List<Node> inputs) {
    return graph.block(new CallNode(this, false), length, graph.concat(inputs));
  }
}

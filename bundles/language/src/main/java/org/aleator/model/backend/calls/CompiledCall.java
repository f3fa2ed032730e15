package org.aleator.model.backend.calls;

import java.util.List;
import org.aleator.model.backend.bytecode.CompiledGraph;
import org.aleator.model.backend.bytecode.Lazy;
import org.aleator.model.backend.graph.Gradient;
import org.aleator.model.backend.graph.Graph;
import org.aleator.model.backend.graph.Node;
import org.aleator.model.backend.graph.Vectoriser;

/**
 * Part of a program, rolled up and compiled by itself. Each form is compiled when it is first
 * called.
 */
public final class CompiledCall implements Differentiable {
  private final Lazy<CompiledGraph> forward;
  private final Lazy<CompiledGraph> backward;

  /** For a node that is computed from an input of this length. */
  public CompiledCall(Node unrolled, int inputs) {
    Graph graph = Graph.tuned();
    int outputs = unrolled.length();
    Lazy<Node> output =
        new Lazy<>(graph, () -> Vectoriser.of(List.of(unrolled), graph, inputs).get(0));
    this.forward = new Lazy<>(graph, () -> CompiledGraph.of(List.of(output.get()), inputs));
    this.backward =
        new Lazy<>(
            graph,
            () ->
                CompiledGraph.of(
                    List.of(
                        Gradient.of(
                            graph, output.get(), graph.input(1, outputs), graph.input(0, inputs)),
                        output.get()),
                    inputs,
                    outputs));
  }

  CompiledGraph forward() {
    return forward.get();
  }

  /** Its outputs are the gradient and the result. */
  CompiledGraph backward() {
    return backward.get();
  }

  @Override
  public void value(double[] input, double[] out) {
    try (CompiledGraph.Frame frame = forward().frame()) {
      System.arraycopy(frame.set(0, input).run().output(0), 0, out, 0, out.length);
    }
  }

  @Override
  public void pullback(double[] input, double[] weights, double[] gradient) {
    try (CompiledGraph.Frame frame = backward().frame()) {
      System.arraycopy(
          frame.set(0, input).set(1, weights).run().output(0), 0, gradient, 0, gradient.length);
    }
  }
}

package org.aleator.model.library;

import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.aleator.model.backend.graph.Graph;
import org.aleator.model.backend.graph.Node;
import org.aleator.model.frontend.lowering.CompileError;
import org.aleator.model.frontend.lowering.ShapedValue;

/**
 * A function of numbers, lowered once to its primitives so that a loop can apply it cheaply any
 * number of times.
 */
final class FunctionTemplate {
  private final int arity;
  private final List<Node> steps;

  /** For each step, the places of its arguments among the steps. */
  private final int[][] arguments;

  private final int result;

  /** The body is given a scratch graph and a number for each argument. */
  FunctionTemplate(int arity, BiFunction<Graph, List<ShapedValue>, ShapedValue> body) {
    Graph graph = new Graph();
    Node input = graph.input(0, arity);
    Node output =
        body.apply(
                graph,
                IntStream.range(0, arity)
                    .mapToObj(i -> ShapedValue.scalar(graph.element(input, i)))
                    .toList())
            .node();
    this.arity = arity;
    this.steps = Node.ancestry(List.of(output));
    this.arguments =
        steps.stream()
            .map(step -> step.arguments().stream().mapToInt(steps::indexOf).toArray())
            .toArray(int[][]::new);
    this.result = steps.indexOf(output);
  }

  /**
   * For arguments that are numbers, or containers of one length. The result is like the first
   * container.
   */
  ShapedValue apply(List<ShapedValue> given, Graph graph) {
    ShapedValue like = ShapedValue.of(0);
    for (int i = 0; i < arity; i++) {
      ShapedValue argument = given.get(i);
      if (!like.shape().isEmpty()
          && !argument.shape().isEmpty()
          && (like.shape().size() == argument.shape().size()
              ? !like.shape().equals(argument.shape())
              : like.node().length() != argument.node().length())) {
        throw new CompileError(
            "The sizes differ: " + like.declared() + " and " + argument.declared() + ".");
      }
      like = like.shape().isEmpty() ? argument : like;
    }
    Node[] images = new Node[steps.size()];
    for (int i = 0; i < images.length; i++) {
      Node step = steps.get(i);
      if (step.type() == Node.Type.MAP) {
        Node[] operands = new Node[arguments[i].length];
        for (int j = 0; j < operands.length; j++) {
          operands[j] = images[arguments[i][j]];
        }
        images[i] = graph.map(step.primitive(), operands);
      } else {
        images[i] = step.type() == Node.Type.ELEMENT ? given.get(step.index()).node() : step;
      }
    }
    return new ShapedValue(
        like.shape(), graph.spread(images[result], like.node().length()), like.type().promoted());
  }
}

package org.aleator.model.backend.graph;

import java.util.Optional;

/** The primitives that the graph itself needs. */
public enum Arithmetic implements Primitive {
  ADD,
  SUBTRACT,
  MULTIPLY,
  DIVIDE,
  NEGATE,
  /** A product that is 0 whenever its first factor is, even if the second is NaN. */
  SCALE,
  /** The second argument if the first is not 0, else the third. */
  SELECT;

  /** See {@link #SCALE}. */
  public static double scale(double a, double b) {
    return a == 0 ? 0 : a * b;
  }

  /** See {@link #SELECT}. A condition that is NaN gives NaN. */
  public static double select(double condition, double a, double b) {
    return condition == 0 ? b : Double.isNaN(condition) ? condition : a;
  }

  @Override
  public double apply(double[] x) {
    return switch (this) {
      case ADD -> x[0] + x[1];
      case SUBTRACT -> x[0] - x[1];
      case MULTIPLY -> x[0] * x[1];
      case DIVIDE -> x[0] / x[1];
      case NEGATE -> -x[0];
      case SCALE -> scale(x[0], x[1]);
      case SELECT -> select(x[0], x[1], x[2]);
    };
  }

  @Override
  public Optional<Node> partial(Graph graph, Node node, int argument) {
    if (this == SELECT && argument == 0) {
      return Optional.empty();
    }
    return Optional.of(
        switch (this) {
          case ADD -> graph.constant(1);
          case SUBTRACT -> graph.constant(argument == 0 ? 1 : -1);
          case MULTIPLY, SCALE -> node.argument(1 - argument);
          case DIVIDE ->
              graph.map(
                  DIVIDE,
                  argument == 0 ? graph.constant(1) : graph.map(NEGATE, node),
                  node.argument(1));
          case NEGATE -> graph.constant(-1);
          case SELECT ->
              graph.map(
                  SELECT,
                  node.argument(0),
                  graph.constant(2 - argument),
                  graph.constant(argument - 1));
        });
  }

  @Override
  public boolean masks() {
    return this == SCALE || this == SELECT;
  }
}

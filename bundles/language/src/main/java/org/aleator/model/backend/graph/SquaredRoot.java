package org.aleator.model.backend.graph;

import java.lang.reflect.Method;
import java.util.Optional;

/**
 * The square of a square root. Taking this for it moves the slow root out of a recurrence of
 * variances.
 */
public enum SquaredRoot implements StaticPrimitive {
  INSTANCE;

  public static double of(double x) {
    return x < 0 ? Double.NaN : x;
  }

  /** Whether the product is one. */
  static boolean is(Node a, Node b) {
    return a.equals(b)
        && a.type() == Node.Type.MAP
        && a.primitive() instanceof StaticPrimitive root
        && root.method().getName().equals("sqrt");
  }

  @Override
  public Method method() {
    try {
      return SquaredRoot.class.getMethod("of", double.class);
    } catch (NoSuchMethodException e) {
      throw new IllegalStateException(e);
    }
  }

  @Override
  public double apply(double[] arguments) {
    return of(arguments[0]);
  }

  @Override
  public boolean hasKernel() {
    return false;
  }

  @Override
  public Optional<Node> partial(Graph graph, Node node, int argument) {
    return Optional.of(graph.constant(1));
  }
}

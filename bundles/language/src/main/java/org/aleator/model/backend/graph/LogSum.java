package org.aleator.model.backend.graph;

import java.util.Optional;
import org.aleator.kernels.Elementary;

/** The sum of the logarithms of an array, with one logarithm for the product of several places. */
enum LogSum implements ArrayOp {
  INSTANCE;

  private static final int GROUP = 8;

  /** A group of values between this and its inverse can neither overflow nor underflow. */
  private static final double LEAST = 1e-35;

  /** Whether the node is a logarithm of an array. */
  static boolean takes(Node x) {
    return x.type() == Node.Type.MAP
        && x.primitive() instanceof StaticPrimitive known
        && known.method().getDeclaringClass() == Elementary.class
        && known.method().getName().equals("log");
  }

  @Override
  public void apply(double[][] arguments, double[] out) {
    double[] x = arguments[0];
    double total = 0;
    for (int from = 0; from < x.length; from += GROUP) {
      total += ofGroup(x, from, Math.min(x.length, from + GROUP));
    }
    out[0] = total;
  }

  private static double ofGroup(double[] x, int from, int to) {
    double product = 1;
    double apart = 0;
    for (int i = from; i < to; i++) {
      if (x[i] > LEAST && x[i] < 1 / LEAST) {
        product *= x[i];
      } else {
        apart += Elementary.log(x[i]);
      }
    }
    return Elementary.log(product) + apart;
  }

  @Override
  public Optional<Node> adjoint(Graph graph, Node node, Node adjoint, int argument) {
    Node slope = graph.divide(graph.constant(1), node.argument(0));
    return Optional.of(graph.map(Arithmetic.SCALE, adjoint, slope));
  }

  @Override
  public boolean isLinear(boolean[] varying) {
    return false;
  }
}

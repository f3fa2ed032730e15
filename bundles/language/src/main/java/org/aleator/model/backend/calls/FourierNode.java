package org.aleator.model.backend.calls;

import java.util.Arrays;
import java.util.Optional;
import org.aleator.api.Run;
import org.aleator.api.signal.ComplexVector;
import org.aleator.api.signal.FourierTransform;
import org.aleator.model.backend.graph.ArrayOp;
import org.aleator.model.backend.graph.Graph;
import org.aleator.model.backend.graph.Node;

/** The discrete Fourier transform without a factor, of complex numbers whose parts alternate. */
public record FourierNode(FourierTransform transform, boolean inverse, Run run) implements ArrayOp {
  /** The transform of a node, by the service in force. */
  public static Node of(Graph graph, Node z, boolean inverse, Run run) {
    return graph.block(
        new FourierNode(run.use(FourierTransform.class), inverse, run), z.length(), z);
  }

  /** Swapping the parts before and after turns the transform into its inverse. */
  @Override
  public void apply(double[][] z, double[] out) {
    int first = inverse ? 1 : 0;
    ComplexVector x = new ComplexVector(new double[out.length / 2], new double[out.length / 2]);
    Arrays.setAll(x.real(), i -> z[0][2 * i + first]);
    Arrays.setAll(x.imaginary(), i -> z[0][2 * i + 1 - first]);
    ComplexVector y = transform.forward(x, run);
    Arrays.setAll(out, i -> i % 2 == first ? y.real()[i / 2] : y.imaginary()[i / 2]);
  }

  @Override
  public Optional<Node> adjoint(Graph graph, Node node, Node adjoint, int argument) {
    return Optional.of(
        graph.block(
            new FourierNode(transform, !inverse, run),
            node.length(),
            graph.spread(adjoint, node.length())));
  }

  @Override
  public boolean isLinear(boolean[] varying) {
    return true;
  }
}

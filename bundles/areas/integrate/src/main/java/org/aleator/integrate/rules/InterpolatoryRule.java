package org.aleator.integrate.rules;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.aleator.api.Algorithm;
import org.aleator.api.InputException;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.integrate.QuadratureRule;
import org.aleator.api.result.Interval;
import org.osgi.service.component.annotations.Component;

/** The rule that integrates the polynomial through any nodes. */
@Component
@Algorithm(
    name = "interpolatory",
    summary = "The rule for nodes of your own; without them, Chebyshev's",
    literature = "Fejer (1933)")
public record InterpolatoryRule(
    @Option("The nodes") Optional<double[]> nodes,
    @Option("The lower end") double lower,
    @Option("The upper end") double upper)
    implements QuadratureRule {
  private static final int MOST_NODES = 200;

  /** With the defaults. */
  public InterpolatoryRule() {
    this(Optional.empty(), -1, 1);
  }

  @Override
  public Nodes nodes(int n, Run run) {
    double[] x =
        nodes.orElseGet(
            () ->
                IntStream.range(0, Math.min(n, MOST_NODES + 1))
                    .mapToDouble(
                        i ->
                            (lower + upper) / 2
                                + (upper - lower)
                                    / 2
                                    * Math.sin(Math.PI * (2 * i + 1 - n) / (2 * n)))
                    .toArray());
    if (x.length < 1
        || x.length > MOST_NODES
        || Arrays.stream(x).filter(Double::isFinite).distinct().count() < x.length) {
      throw new InputException(
          "There must be from 1 to "
              + MOST_NODES
              + " nodes, all finite and distinct. Change --n or --nodes.");
    }
    return new Nodes(
        x, InterpolatoryWeights.weights(x, lower, upper), x.length - 1, new Interval(lower, upper));
  }
}

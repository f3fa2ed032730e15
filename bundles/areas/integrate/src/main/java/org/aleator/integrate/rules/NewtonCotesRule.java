package org.aleator.integrate.rules;

import java.util.stream.IntStream;
import org.aleator.api.Algorithm;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.integrate.QuadratureRule;
import org.aleator.api.result.Interval;
import org.osgi.service.component.annotations.Component;

/** Evenly spaced nodes on (-1, 1), the ends among them. */
@Component
@Algorithm(
    name = "newton-cotes",
    summary = "Evenly spaced nodes, the ends included",
    advice = "From 9 nodes on, some weights are negative")
public final class NewtonCotesRule implements QuadratureRule {
  @Override
  public Nodes nodes(int n, Run run) {
    if (n < 2 || n > 50) {
      throw new InputException(
          "A closed Newton-Cotes rule has from 2 to 50 nodes, not " + n + ". Change --n.");
    }
    double[] nodes =
        IntStream.range(0, n).mapToDouble(i -> (2.0 * i - (n - 1)) / (n - 1)).toArray();
    return new Nodes(
        nodes, InterpolatoryWeights.weights(nodes, -1, 1), n - 1 + n % 2, new Interval(-1, 1));
  }
}

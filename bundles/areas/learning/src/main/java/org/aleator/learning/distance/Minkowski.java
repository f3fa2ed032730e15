package org.aleator.learning.distance;

import org.aleator.api.Algorithm;
import org.aleator.api.Kind;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.learning.Dissimilarity;
import org.osgi.service.component.annotations.Component;

/** The p-norm of the difference. */
@Component(property = Kind.DEFAULT)
@Algorithm(
    name = "minkowski",
    summary = "The p-norm of the difference",
    advice = "1 is Manhattan, 2 Euclidean and inf the largest difference")
public record Minkowski(@Option(value = "The power", min = 1, infinite = true) double p)
    implements Dissimilarity {
  public Minkowski() {
    this(2);
  }

  @Override
  public double between(double[] a, double[] b, Run run) {
    double largest = PairedTerms.terms(a, b, (x, y) -> Math.abs(x - y)).max().orElse(0);
    return largest == 0 || Double.isInfinite(p)
        ? largest
        : largest
            * Math.pow(
                PairedTerms.terms(a, b, (x, y) -> Math.pow(Math.abs(x - y) / largest, p)).sum(),
                1 / p);
  }
}

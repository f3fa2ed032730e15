package org.aleator.regression.smooth;

import org.aleator.api.Algorithm;
import org.aleator.api.InputException;
import org.aleator.api.Kind;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.regression.Smoother;
import org.osgi.service.component.annotations.Component;

/**
 * Local polynomials with tricube weights on the nearest share of the points: R's loess with surface
 * = "direct".
 */
@Component(property = Kind.DEFAULT)
@Algorithm(
    name = "loess",
    summary = "Local polynomials on nearest neighbours",
    advice = "Adapts to uneven x",
    literature = "Cleveland and Devlin (1988)")
public record Loess(
    @Option(value = "The share of the points in each neighbourhood", above = 0) double span,
    @Option(value = "The degree of the polynomials", min = 0, max = 2) int degree)
    implements Smoother {
  public Loess() {
    this(0.75, 2);
  }

  @Override
  public Tuned tune(double[] x, double[] y, Run run) {
    int count = (int) Math.min(x.length, x.length * span + 1e-5);
    if (count < degree + 2) {
      throw new InputException(
          "A span of "
              + span
              + " holds "
              + count
              + " of the "
              + x.length
              + " points, too few for degree "
              + degree
              + ". Raise --span.");
    }
    return new LocalFit(
            x,
            degree,
            point -> reach(x, point, count) * Math.sqrt(Math.max(1, span)),
            u -> {
              double rest = 1 - u * u * u;
              return rest * rest * rest;
            })
        .tuned("span", span, run);
  }

  /** The distance to the farthest of the nearest count points. */
  private static double reach(double[] x, double point, int count) {
    int low = 0;
    for (int high = x.length - count; low < high; ) {
      int middle = (low + high) >>> 1;
      if (point - x[middle] > x[middle + count] - point) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return Math.max(point - x[low], x[low + count - 1] - point);
  }
}

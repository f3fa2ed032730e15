package org.aleator.regression.smooth;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.aleator.api.Algorithm;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.regression.Curve;
import org.aleator.api.regression.Smoother;
import org.aleator.regression.design.BSplines;
import org.osgi.service.component.annotations.Component;

/** Minimises RSS + lambda times the integral of the squared second derivative. */
@Component
@Algorithm(
    name = "spline",
    summary = "The cubic smoothing spline",
    advice = "Smooth and quick at any size",
    literature = "Reinsch (1967); Craven and Wahba (1979)")
public record SmoothingSpline(
    @Option(
            value =
                "The weight of the roughness; by default as generalised cross-validation chooses",
            above = 0)
        Optional<Double> lambda,
    @Option(value = "In place of lambda: the degrees of freedom", min = 2) Optional<Double> df)
    implements Smoother {
  private static final int MOST_KNOTS = 1000;

  public SmoothingSpline() {
    this(Optional.empty(), Optional.empty());
  }

  @Override
  public Tuned tune(double[] x, double[] response, Run run) {
    double[] knots = knots(Curves.distinct(x));
    BSplines splines = new BSplines(knots, 3);
    BiFunction<Double, Integer, BandedFit.Row> row =
        (point, derivative) ->
            new BandedFit.Row(
                splines.first(point), splines.at(point, splines.first(point), derivative));
    List<BandedFit.Row> roughness = new ArrayList<>();
    for (int k = 0; k + 1 < knots.length; k++) {
      double half = (knots[k + 1] - knots[k]) / 2;
      // The second derivative is linear, so two Gauss points integrate its square.
      for (double side : new double[] {-1, 1}) {
        roughness.add(
            new BandedFit.Row(
                k,
                Arrays.stream(splines.at(knots[k] + half * (1 + side / Math.sqrt(3)), k, 2))
                    .map(value -> value * Math.sqrt(half))
                    .toArray()));
      }
    }
    BandedFit fit =
        new BandedFit(
            Arrays.stream(x).mapToObj(point -> row.apply(point, 0)).toList(),
            roughness,
            splines.size(),
            4);
    double unit = x.length * Math.pow(knots[knots.length - 1] - knots[0], 3);
    double amount =
        fit.lambda(lambda, df, response, 1e-5 * unit / Math.pow(knots.length, 4), 100 * unit, run);
    return new Tuned(
        "lambda",
        amount,
        y -> {
          run.checkpoint();
          double[] c = fit.coefficients(y, amount);
          return Curves.sampled(
              new Curve(
                  knots,
                  Arrays.stream(knots).map(knot -> row.apply(knot, 0).times(c)).toArray(),
                  Arrays.stream(knots).map(knot -> row.apply(knot, 1).times(c)).toArray()),
              x);
        },
        () -> fit.df(amount));
  }

  /** The distinct x, thinned if they are many, and without those that nearly coincide. */
  private static double[] knots(double[] distinct) {
    int last = distinct.length - 1;
    double gap = 1e-6 * (distinct[last] - distinct[0]);
    List<Double> knots = new ArrayList<>(List.of(distinct[0]));
    for (int i = 1; i < last; i += 1 + last / MOST_KNOTS) {
      if (distinct[i] - knots.get(knots.size() - 1) > gap && distinct[last] - distinct[i] > gap) {
        knots.add(distinct[i]);
      }
    }
    knots.add(distinct[last]);
    return knots.stream().mapToDouble(Double::doubleValue).toArray();
  }
}

package org.aleator.learning.analysis;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.aleator.api.Algorithm;
import org.aleator.api.InputException;
import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.aleator.api.learning.CircularStatistics;
import org.aleator.api.learning.CircularSummary;
import org.aleator.api.learning.Observations;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.result.Estimates;
import org.aleator.learning.points.Circle;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;

/** The extrinsic and intrinsic means of angles, and the von Mises law of greatest likelihood. */
@Component(property = Kind.DEFAULT)
@Algorithm(name = "von-mises", summary = "Means and variances on the circle, with a von Mises fit")
public final class VonMisesSummary implements CircularStatistics {
  @Override
  public CircularSummary summarize(
      Observations observations, boolean degrees, Optional<Double> from, double level, Run run) {
    CompleteCases sample = CompleteCases.of(observations, Optional.empty(), run);
    Matrix given = sample.x();
    if (given.columns() != 1) {
      throw new InputException(
          "One column of angles is needed, with at least one value. Pick it with --columns.");
    }
    double unit = degrees ? 180 / Math.PI : 1;
    double[] angles = Arrays.stream(given.values()).map(angle -> angle / unit).toArray();
    if (!degrees && Arrays.stream(angles).anyMatch(angle -> Math.abs(angle) > 4 * Math.PI)) {
      run.warn(
          "Some angles are more than two turns, as radians. If they are degrees, add --degrees.");
    }
    int n = angles.length;
    double cosine = Arrays.stream(angles).map(Math::cos).sum() / n;
    double sine = Arrays.stream(angles).map(Math::sin).sum() / n;
    double length = Math.min(1, Math.hypot(cosine, sine));
    double mean = length < 1e-14 ? Double.NaN : Circle.wrap(Math.atan2(sine, cosine));
    double intrinsic = Circle.intrinsicMean(angles);
    if (Double.isNaN(mean + intrinsic)) {
      run.warn("The angles are balanced round the circle, so a mean is not unique.");
    }
    double variance = length < 0.99 ? 1 - length : Circle.variance(angles, mean);
    double kappa = Circle.concentration(length, variance, run);
    double origin = from.map(angle -> angle / unit).orElse(mean);
    Map<String, double[]> distances = new LinkedHashMap<>();
    distances.put("angle", given.values());
    distances.put(
        "arc", Arrays.stream(angles).map(angle -> unit * Circle.arc(angle, origin)).toArray());
    distances.put(
        "chord",
        Arrays.stream(angles).map(angle -> 2 * Math.sin(Circle.arc(angle, origin) / 2)).toArray());
    double se = unit / Math.sqrt(n * length * kappa);
    double reach = NormalQuantile.twoSided(level, run) * se;
    return new CircularSummary(
        defined(unit * mean),
        defined(se),
        length,
        variance,
        defined(unit * intrinsic),
        defined(
            Arrays.stream(angles)
                    .map(angle -> Math.pow(unit * Circle.arc(angle, intrinsic), 2))
                    .sum()
                / n),
        kappa,
        n,
        distances,
        Estimates.of(List.of("mean"), unit * mean)
            .se(Double.isFinite(se) ? se : Double.NaN)
            .intervals(new double[] {unit * mean - reach}, new double[] {unit * mean + reach})
            .table(),
        sample.rowNumbers());
  }

  private static @Nullable Double defined(double value) {
    return Double.isFinite(value) ? value : null;
  }
}

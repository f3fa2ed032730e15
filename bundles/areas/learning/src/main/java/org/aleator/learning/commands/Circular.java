package org.aleator.learning.commands;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.aleator.api.Command;
import org.aleator.api.InputException;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.data.Table;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.result.Detail;
import org.aleator.learning.points.Circle;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;

/** Statistics of directions. */
@Component
@Command(
    name = "learning:circular",
    summary = "Summarises angles, and fits a von Mises law",
    example = "--angles '[350,10,25,340,5]' --degrees")
public final class Circular implements Operation<Circular.Options> {
  public record Options(
      @Option("The angles") Optional<double[]> angles,
      @Option("In place of the angles: a table") Optional<Table> data,
      @Option(value = "Its column of angles", commas = true) List<String> columns,
      @Option("The angles are in degrees, not radians") boolean degrees,
      @Option("The angle that distances are measured from; by default the mean")
          Optional<Double> from) {}

  /**
   * The summary. The mean is the extrinsic one, which is also the von Mises location, and the
   * variance is 1 less the resultant length. Angles and arcs are in the unit of the data; chords
   * are on the unit circle.
   */
  public record Answer(
      @Nullable Double mean,
      @Nullable Double meanSe,
      double resultantLength,
      double variance,
      @Nullable Double intrinsicMean,
      @Nullable Double intrinsicVariance,
      double kappa,
      int rows,
      @Detail Map<String, double[]> distances) {}

  @Override
  public Answer run(Options options, Run run) {
    if (options.angles().isPresent() == options.data().isPresent()) {
      throw new InputException("Give the angles either as --angles, or as --data with --columns.");
    }
    Matrix given =
        options
            .angles()
            .map(Matrix::ofColumn)
            .orElseGet(
                () ->
                    new Source(options.data().orElseThrow(), options.columns())
                        .read(Optional.empty(), run)
                        .x());
    if (given.requireFinite().columns() != 1 || given.rows() == 0) {
      throw new InputException(
          "One column of angles is needed, with at least one value. Pick it with --columns.");
    }
    double unit = options.degrees() ? 180 / Math.PI : 1;
    double[] angles = Arrays.stream(given.values()).map(angle -> angle / unit).toArray();
    if (!options.degrees()
        && Arrays.stream(angles).anyMatch(angle -> Math.abs(angle) > 4 * Math.PI)) {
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
    double kappa = Circle.concentration(length, run);
    double from = options.from().map(angle -> angle / unit).orElse(mean);
    Map<String, double[]> distances = new LinkedHashMap<>();
    distances.put("angle", given.values());
    distances.put(
        "arc", Arrays.stream(angles).map(angle -> unit * Circle.arc(angle, from)).toArray());
    distances.put(
        "chord",
        Arrays.stream(angles).map(angle -> 2 * Math.sin(Circle.arc(angle, from) / 2)).toArray());
    return new Answer(
        defined(unit * mean),
        defined(unit / Math.sqrt(n * length * kappa)),
        length,
        1 - length,
        defined(unit * intrinsic),
        defined(
            Arrays.stream(angles)
                    .map(angle -> Math.pow(unit * Circle.arc(angle, intrinsic), 2))
                    .sum()
                / n),
        kappa,
        n,
        distances);
  }

  private static @Nullable Double defined(double value) {
    return Double.isFinite(value) ? value : null;
  }
}

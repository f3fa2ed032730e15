package org.aleator.variates.methods;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.aleator.api.Algorithm;
import org.aleator.api.InputException;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.function.Point;
import org.aleator.api.linalg.Eigen;
import org.aleator.api.linalg.EigenMethod;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.variates.Target;
import org.aleator.api.variates.VariateMethod;
import org.aleator.api.variates.Variates;
import org.aleator.variates.vectors.NormalVector;
import org.osgi.service.component.annotations.Component;

/** The mean plus each principal axis times its standard deviation and a standard normal. */
@Component
@Algorithm(
    name = "spectral",
    summary = "A normal vector, from the eigenvectors of its covariance",
    advice = "To keep only the leading components, with --rank")
public record Spectral(
    @Option("Coordinates to condition on, as x1=0.5,x3=2") Optional<Point> given,
    @Option(value = "Keep only this many leading components", min = 1) Optional<Integer> rank)
    implements VariateMethod {
  /** With the defaults. */
  public Spectral() {
    this(Optional.empty(), Optional.empty());
  }

  @Override
  public Variates prepare(Target target, Run run) {
    NormalVector normal = CholeskyDraws.normal(target, given, run);
    Eigen eigen = run.use(EigenMethod.class).symmetric(normal.covariance(), run);
    if (!eigen.verdict().isOk()) {
      throw new InputException(eigen.verdict().reason());
    }
    // The triangular root gives the rank whatever the coordinates' units, which a threshold on the
    // eigenvalues would not.
    Matrix lower = normal.lower();
    int full = (int) IntStream.range(0, lower.rows()).filter(j -> lower.get(j, j) > 0).count();
    int kept = Math.min(full, rank.orElse(full));
    double[] variances = Arrays.stream(eigen.values()).map(value -> Math.max(0, value)).toArray();
    Matrix root =
        Matrix.tabulate(
            lower.rows(),
            kept,
            (j, k) ->
                normal.covariance().get(j, j) == 0
                    ? 0
                    : eigen.vectors().get(j, k) * Math.sqrt(variances[k]));
    double share =
        kept == full ? 1 : Arrays.stream(variances, 0, kept).sum() / Arrays.stream(variances).sum();
    return Targets.reporting(
        Targets.bulk((stream, out, count) -> normal.draw(root, stream, out, count)),
        Map.of("rank", kept, "variance_kept", share));
  }
}

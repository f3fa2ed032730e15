package org.aleator.conformance.rng;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.aleator.api.Algorithm;
import org.aleator.api.conformance.Checks;
import org.aleator.api.conformance.Conformance;
import org.aleator.api.rng.PointSet;
import org.aleator.api.rng.Points;
import org.aleator.api.rng.RandomStream;
import org.aleator.kernels.Moments;
import org.osgi.service.component.annotations.Component;

/** What any point set must do with its default options. */
@Component
@Algorithm(
    name = "point-set",
    summary = "Even margins, unbiased replicates, and the same points in any pieces")
public final class PointSetChecks implements Conformance<PointSet> {
  private static final int N = 1024;

  @Override
  public Class<PointSet> kind() {
    return PointSet.class;
  }

  @Override
  public void check(PointSet set, Checks checks) {
    checks.known(
        "each margin is more even than random points would be",
        run -> {
          Points points = set.points(5, N, run);
          for (int j = 0; j < 5; j++) {
            double[] u = column(points, j, 0);
            Arrays.sort(u);
            Checks.require(u[0] > 0 && u[N - 1] < 1, "a coordinate is outside (0, 1)");
            for (int i = 0; i < N; i++) {
              Checks.near("an order statistic", u[i], (i + 0.5) / N, 12.0 / N);
            }
          }
        });
    checks.known(
        "over replicates, a point is uniform on the square",
        run -> {
          double[] products =
              IntStream.range(0, 400)
                  .mapToDouble(
                      replicate -> {
                        RandomStream point = set.points(2, 8, run).stream(3);
                        return point.uniform() * point.uniform();
                      })
                  .toArray();
          Checks.near(
              "the mean product",
              Moments.of(products, 400).mean(),
              0.25,
              6 * Math.sqrt(7.0 / 144 / 400));
        });
    checks.known(
        "pieces and streams give the same points",
        run -> {
          Points points = set.points(3, N, run);
          RandomStream stream = points.stream(333);
          double[] piece = new double[N - 333];
          for (int j = 0; j < 3; j++) {
            stream.uniforms(piece, piece.length);
            Checks.require(
                Arrays.equals(piece, Arrays.copyOfRange(column(points, j, 0), 333, N)),
                "a piece differs from the whole");
          }
        });
    checks.deterministic("a seed fixes the points", run -> column(set.points(2, N, run), 1, 0));
    checks.refuses("dimension 0", run -> set.points(0, N, run).size());
  }

  private static double[] column(Points points, int coordinate, int first) {
    double[] u = new double[N - first];
    points.fill(coordinate, first, u, u.length);
    return u;
  }
}

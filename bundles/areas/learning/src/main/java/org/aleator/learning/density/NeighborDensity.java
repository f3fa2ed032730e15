package org.aleator.learning.density;

import java.util.Map;
import java.util.Optional;
import org.aleator.api.Algorithm;
import org.aleator.api.InputException;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.learning.DensityEstimator;
import org.aleator.api.learning.SmoothingKernel;
import org.aleator.api.linalg.Matrix;
import org.aleator.learning.points.KdTree;
import org.osgi.service.component.annotations.Component;

/**
 * k / n over the volume of the ball that reaches the k-th neighbour, or a kernel of that radius as
 * its bandwidth.
 */
@Component
@Algorithm(
    name = "nearest-neighbor",
    summary = "From the distance to the k-th neighbour",
    advice = "Adapts to the tails, but does not integrate to 1",
    literature = "Loftsgaarden and Quesenberry (1965)")
public record NeighborDensity(
    @Option(value = "Which neighbour; by default the root of n", min = 1) Optional<Integer> k,
    @Option("A kernel, whose bandwidth is then that distance") Optional<SmoothingKernel> kernel)
    implements DensityEstimator {
  public NeighborDensity() {
    this(Optional.empty(), Optional.empty());
  }

  @Override
  public Density estimate(Matrix sample, Run run) {
    int n = sample.requireFinite().rows();
    int rank = k.orElse((int) Math.round(Math.sqrt(n)));
    if (rank > n) {
      throw new InputException("--k is " + rank + ", and there are only " + n + " rows.");
    }
    KdTree tree = new KdTree(sample, run);
    KernelSum sum = KernelSum.of(sample);
    return new Density(
        Map.of("k", new double[] {rank}),
        point -> {
          double radius = Math.sqrt(tree.nearest(point, rank).squares()[rank - 1]);
          return kernel.isPresent() && radius > 0
              ? sum.at(point, sum.repeated(radius), kernel.get()::at, kernel.get().reach())
              : rank / (n * ball(point.length, radius));
        });
  }

  private static double ball(int d, double radius) {
    return d == 0
        ? 1
        : d == 1 ? 2 * radius : 2 * Math.PI * radius * radius / d * ball(d - 2, radius);
  }
}

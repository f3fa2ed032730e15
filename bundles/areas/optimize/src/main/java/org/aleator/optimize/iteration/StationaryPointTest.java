package org.aleator.optimize.iteration;

import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.aleator.api.Run;
import org.aleator.api.optimize.Minimum;
import org.aleator.api.result.Verdict;
import org.aleator.kernels.Vectors;

/**
 * Tells whether the point at which a method stopped is a minimum, since small steps alone do not.
 * It trusts only values: the Hessian suggests directions, and the objective is tried along them.
 */
public final class StationaryPointTest {
  /** Past this many variables only the gradient's direction is tried. */
  public static final int MOST_VARIABLES = 200;

  private static final double SINGULAR = 1e-9;

  private final Objective objective;
  private final double[] x;
  private final double f;
  private final Run run;
  private final double noise;

  /** What was found. */
  public record Finding(Minimum.Sort sort, Verdict verdict) {}

  /** Of this point and value. */
  public StationaryPointTest(Objective objective, double[] x, double f, Run run) {
    this.objective = objective;
    this.x = x;
    this.f = f;
    this.run = run;
    this.noise = 1e-12 * Math.abs(f) + Double.MIN_NORMAL;
  }

  /** Looks for a lower point at more than this relative distance. */
  public Finding examine(double accuracy) {
    Objective.At at = objective.at(x);
    double[] downhill =
        at.isFinite() ? Vectors.scaled(-1, objective.free(at, at.g())) : new double[x.length];
    if (!Double.isFinite(tried(downhill, 1e-8))
        && Double.isFinite(tried(downhill, -1e-8))
        && tried(downhill, -1e-8) > f + noise) {
      return unknown(
          Verdict.notConverged(
              "The objective keeps improving up to the edge of its domain, and may be unbounded there. If the edge is allowed, give it as --lower or --upper."));
    }
    int[] free =
        IntStream.range(0, x.length).filter(i -> !objective.isHeld(x, at.g(), i)).toArray();
    Optional<ScaledHessian> curvature =
        x.length > MOST_VARIABLES || free.length == 0
            ? Optional.empty()
            : ScaledHessian.of(objective.hessian(x), x, free, run);
    if (falls(downhill, accuracy)
        || (curvature.isPresent() && falls(curvature.get().solve(downhill), accuracy))) {
      return unknown(
          Verdict.notConverged(
              "The method stalled short of the optimum: the objective still improves nearby. Try lbfgs or newton, or rescale the variables."));
    }
    return curvature
        .map(this::classify)
        .orElse(
            new Finding(
                free.length == 0 ? Minimum.Sort.MINIMUM : Minimum.Sort.UNKNOWN, Verdict.OK));
  }

  private static Finding unknown(Verdict verdict) {
    return new Finding(Minimum.Sort.UNKNOWN, verdict);
  }

  private boolean falls(double[] direction, double accuracy) {
    for (double distance = 2 * accuracy; distance < 10; distance *= 8) {
      if (tried(direction, distance) < f - noise) {
        return true;
      }
    }
    return false;
  }

  /**
   * The value after a move that changes some coordinate by this share of its size, and none by
   * more.
   */
  private double tried(double[] direction, double distance) {
    double least = Math.min(1, 100 * Math.max(IterationHistory.LEAST_SIZE, Vectors.largest(x)));
    double relative = 0;
    for (int i = 0; i < x.length; i++) {
      double size =
          distance < 1e-6
              ? Math.abs(x[i]) + IterationHistory.LEAST_SIZE
              : Math.max(Math.abs(x[i]), least);
      relative = Math.max(relative, Math.abs(direction[i]) / size);
    }
    return relative > 0 && Double.isFinite(distance / relative)
        ? objective.value(objective.along(x, distance / relative, direction))
        : f;
  }

  private Finding classify(ScaledHessian curvature) {
    int falling = 0;
    int level = 0;
    for (int k = 0; k < curvature.size(); k++) {
      if (curvature.value(k) <= SINGULAR) {
        double[] direction = curvature.direction(k);
        boolean falls =
            DoubleStream.of(1e-3, -1e-3, 0.03, -0.03)
                .anyMatch(distance -> tried(direction, distance) < f - noise);
        falling += falls ? 1 : 0;
        level +=
            !falls
                    && DoubleStream.of(0.5, -0.5)
                        .anyMatch(
                            distance ->
                                Math.abs(tried(direction, distance) - f)
                                    <= noise + 1e-20 * curvature.scale())
                ? 1
                : 0;
      }
    }
    if (falling > 0) {
      boolean peak = falling == curvature.size() && curvature.value(0) < 0;
      return new Finding(
          peak ? Minimum.Sort.MAXIMUM : Minimum.Sort.SADDLE,
          Verdict.notConverged(
              "The method stopped at "
                  + (peak ? "the opposite extreme" : "a saddle point")
                  + ": the slope is zero there, but it is not the optimum. Begin somewhere else."));
    }
    if (level == curvature.size() && !objective.isBounded()) {
      return new Finding(
          Minimum.Sort.FLAT,
          Verdict.notConverged(
              "The objective is flat where the method stopped, so this may be a plateau, or its best value may lie at infinity. Begin somewhere else."));
    }
    if (level > 0) {
      run.warn("The objective is flat in some direction, so the optimum is not unique.");
    }
    return new Finding(level > 0 ? Minimum.Sort.FLAT : Minimum.Sort.MINIMUM, Verdict.OK);
  }
}

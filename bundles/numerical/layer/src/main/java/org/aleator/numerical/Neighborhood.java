package org.aleator.numerical;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.aleator.api.Run;
import org.aleator.api.optimize.MinimizationProblem;
import org.aleator.kernels.Vectors;

/** The objective round one point, tried at relative distances and inside the bounds. */
final class Neighborhood {
  /** The least size that a coordinate is taken to have. */
  static final double LEAST_SIZE = 1e-3;

  final double[] x;
  final double f;
  final double noise;

  private final MinimizationProblem problem;
  private final Run run;
  private final double[] units;
  private long evaluations;
  private double[] lowest;
  private double atLowest;

  Neighborhood(MinimizationProblem problem, double[] x, double f, Run run) {
    this.problem = problem;
    this.x = x;
    this.f = f;
    this.run = run;
    this.noise = 1e-12 * Math.abs(f) + Double.MIN_NORMAL;
    this.units = new double[x.length];
    Arrays.fill(units, 1);
    this.lowest = x;
    this.atLowest = f;
  }

  long evaluations() {
    return evaluations;
  }

  /** The lowest point tried so far, if it is lower by more than rounding. */
  Optional<double[]> lower() {
    return atLowest < f - noise ? Optional.of(lowest) : Optional.empty();
  }

  /** The value; positive infinity outside the domain. */
  double value(double[] at) {
    run.checkpoint();
    evaluations++;
    double value = problem.objective().value(at);
    if (value < atLowest) {
      atLowest = value;
      lowest = at;
    }
    return Double.isNaN(value) ? Double.POSITIVE_INFINITY : value;
  }

  /**
   * The gradient. On a bound an infinite slope, as of sqrt(x) at 0, only says which way the
   * variable is held.
   */
  double[] gradient(double[] at) {
    evaluations++;
    double[] g = new double[at.length];
    problem.objective().gradient(at, g);
    Arrays.setAll(g, i -> Double.isInfinite(g[i]) && isHeld(g, i) ? Math.signum(g[i]) : g[i]);
    return g;
  }

  /** Whether a variable is at a bound that a step against the slope would cross. */
  boolean isHeld(double[] slope, int i) {
    return (x[i] <= problem.lower()[i] && slope[i] > 0)
        || (x[i] >= problem.upper()[i] && slope[i] < 0)
        || problem.lower()[i] == problem.upper()[i];
  }

  /** Minus the gradient, with zeros for the variables that are held. */
  double[] downhill(double[] gradient) {
    return IntStream.range(0, x.length)
        .mapToDouble(i -> isHeld(gradient, i) ? 0 : -gradient[i])
        .toArray();
  }

  boolean isBounded() {
    return DoubleStream.concat(Arrays.stream(problem.lower()), Arrays.stream(problem.upper()))
        .anyMatch(Double::isFinite);
  }

  /**
   * Notes the coordinates whose units are tiny: the objective bends by its own size, or by 1,
   * within far less than 1.
   */
  void measure(double[] hessian) {
    for (int i = 0; i < x.length; i++) {
      double unit = Math.sqrt(Math.max(1, Math.abs(f)) / Math.abs(hessian[i * x.length + i]));
      units[i] = unit > 0 && unit < LEAST_SIZE ? unit : 1;
    }
  }

  /** The size that each coordinate is taken to have, for a move of this relative distance. */
  double[] sizes(double distance) {
    double least = Math.min(1, 100 * Math.max(LEAST_SIZE, Vectors.largest(x)));
    double[] sizes = new double[x.length];
    Arrays.setAll(
        sizes,
        i ->
            distance < 1e-6
                ? Math.abs(x[i]) + LEAST_SIZE * units[i]
                : Math.max(Math.abs(x[i]), Math.min(least, units[i])));
    return sizes;
  }

  /** The greatest share of its size by which a step changes any coordinate. */
  double length(double[] step, double distance) {
    double[] sizes = sizes(distance);
    return IntStream.range(0, x.length)
        .mapToDouble(i -> Math.abs(step[i]) / sizes[i])
        .max()
        .orElse(0);
  }

  /** x + t d, inside the bounds. */
  double[] along(double t, double[] direction) {
    double[] moved = Vectors.plus(x, t, direction);
    Arrays.setAll(moved, i -> Math.max(problem.lower()[i], Math.min(problem.upper()[i], moved[i])));
    return moved;
  }

  /**
   * The point after a move that changes some coordinate by this share of its size, and none by
   * more.
   */
  Optional<double[]> moved(double[] direction, double distance) {
    double length = length(direction, distance);
    return length > 0 && Double.isFinite(distance / length)
        ? Optional.of(along(distance / length, direction))
        : Optional.empty();
  }

  /** The value after such a move. */
  double tried(double[] direction, double distance) {
    return moved(direction, distance).map(this::value).orElse(f);
  }

  /** Whether there is a lower point in this direction, further off than the accuracy. */
  boolean falls(double[] direction, double accuracy) {
    return rise(direction, accuracy) < -noise;
  }

  /** The change to the first lower point in this direction, or else to the nearest point tried. */
  double rise(double[] direction, double accuracy) {
    double nearest = 0;
    for (double distance = 2 * accuracy; distance < 10; distance *= 8) {
      double rise = tried(direction, distance) - f;
      if (rise < -noise) {
        return rise;
      }
      nearest = distance == 2 * accuracy ? rise : nearest;
    }
    return nearest;
  }
}

package org.aleator.optimize.roots;

import java.util.Arrays;
import java.util.Optional;
import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.iteration.Stopping;
import org.aleator.api.optimize.Root;
import org.aleator.api.optimize.RootFinder;
import org.aleator.api.optimize.RootProblem;
import org.aleator.kernels.Vectors;
import org.aleator.optimize.iteration.SquareMatrices;
import org.osgi.service.component.annotations.Component;

/**
 * Newton's step where it lies within a trust region, and otherwise the dogleg between it and the
 * steepest descent of the squared residuals. Unknowns are scaled by the Jacobian's columns.
 */
@Component
@Algorithm(
    name = "powell-hybrid",
    summary = "Newton's method within a trust region, by the dogleg",
    advice = "For a system with a poor start or a nearly singular Jacobian",
    literature = "Powell (1970)")
public record PowellHybrid(Stopping stopping) implements RootFinder {
  private static final int MOST_SHRINKINGS = 200;

  /** With the defaults. */
  public PowellHybrid() {
    this(Equations.STOPPING);
  }

  @Override
  public Root solve(RootProblem problem, Run run) {
    Equations equations = new Equations(problem, stopping, run);
    double[] radius = {Double.POSITIVE_INFINITY};
    return equations.iterate(start -> at -> step(equations, at, radius, run));
  }

  private static Optional<Equations.At> step(
      Equations equations, Equations.At at, double[] radius, Run run) {
    int n = equations.size;
    double[] jacobian = equations.jacobian(at.x());
    double[] scale = scaleColumns(jacobian, n);
    double[] descent = new double[n];
    for (int i = 0; i < n * n; i++) {
      descent[i % n] -= jacobian[i] * at.f()[i / n];
    }
    double[] image = SquareMatrices.times(jacobian, descent);
    double[] cauchy =
        Vectors.scaled(Vectors.dot(descent, descent) / Vectors.dot(image, image), descent);
    double[] newton =
        SquareMatrices.solve(jacobian, at.f(), run).map(s -> Vectors.scaled(-1, s)).orElse(cauchy);
    double before = Vectors.dot(at.f(), at.f());
    for (int tries = 0; tries < MOST_SHRINKINGS && Double.isFinite(length(newton)); tries++) {
      double[] step = dogleg(cauchy, newton, radius[0]);
      double[] x = new double[n];
      Arrays.setAll(x, j -> at.x()[j] + step[j] / scale[j]);
      Equations.At to = equations.at(x);
      double[] model = Vectors.plus(at.f(), 1, SquareMatrices.times(jacobian, step));
      double gain = (before - Vectors.dot(to.f(), to.f())) / (before - Vectors.dot(model, model));
      radius[0] = gain > 0.75 ? 2 * length(step) : gain > 0.25 ? length(step) : length(step) / 4;
      if (Double.isFinite(to.residual())
          && (gain > 1e-4 || equations.course.isMet(at.x(), x, to.residual()))) {
        return Optional.of(to);
      }
    }
    return equations.stop(
        "No step brings the equations nearer to zero. There may be no root nearby.");
  }

  /** Divides each column by its largest entry, and returns those. */
  private static double[] scaleColumns(double[] jacobian, int n) {
    double[] scale = new double[n];
    for (int i = 0; i < n * n; i++) {
      scale[i % n] = Math.max(scale[i % n], Math.abs(jacobian[i]));
    }
    Arrays.setAll(scale, j -> scale[j] > 0 ? scale[j] : 1);
    Arrays.setAll(jacobian, i -> jacobian[i] / scale[i % n]);
    return scale;
  }

  /** Where the path from zero through the Cauchy point to Newton's leaves the region, or ends. */
  private static double[] dogleg(double[] cauchy, double[] newton, double radius) {
    if (length(newton) <= radius) {
      return newton;
    }
    if (length(cauchy) >= radius) {
      return Vectors.scaled(radius / length(cauchy), cauchy);
    }
    double[] leg = Vectors.plus(newton, -1, cauchy);
    double b = Vectors.dot(cauchy, leg);
    double room = radius * radius - Vectors.dot(cauchy, cauchy);
    return Vectors.plus(cauchy, room / (b + Math.sqrt(b * b + Vectors.dot(leg, leg) * room)), leg);
  }

  private static double length(double[] v) {
    return Math.sqrt(Vectors.dot(v, v));
  }
}

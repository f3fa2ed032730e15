package org.aleator.regression.nonlinear;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.aleator.api.Algorithm;
import org.aleator.api.Kind;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.function.VectorFunction;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.linalg.Svd;
import org.aleator.api.linalg.SvdMethod;
import org.aleator.api.regression.CurveFitter;
import org.aleator.api.regression.Estimate;
import org.aleator.kernels.Vectors;
import org.aleator.regression.design.DesignColumns;
import org.aleator.regression.linear.TriangularFactors;
import org.osgi.service.component.annotations.Component;

/**
 * A trust region on the linear model. No one shape of region suits every problem: MINPACK's lets a
 * parameter with a small derivative run off to a plateau, and a sphere crawls when the parameters'
 * units differ. So it descends with each of three shapes, and keeps the best minimum.
 */
@Component(property = Kind.DEFAULT)
@Algorithm(
    name = "levenberg-marquardt",
    summary = "A trust region, tried with three scalings",
    advice = "Reliable from a poor start",
    literature = "Moré (1978)")
public record LevenbergMarquardtFitter(
    @Option(
            value = "The greatest share of the residuals that a step could still explain",
            above = 0)
        double tolerance,
    @Option(value = "The most iterations", min = 1) int maxIterations)
    implements CurveFitter {
  public LevenbergMarquardtFitter() {
    this(1e-6, 5000);
  }

  private enum Shape {
    SPHERE,
    RELATIVE_TO_START,
    JACOBIAN
  }

  @Override
  public Estimate fit(VectorFunction f, double[] start, Run run) {
    Linearization first = Linearization.start(f, start, run);
    List<Estimate> ends =
        Arrays.stream(Shape.values()).map(shape -> descend(f, first, shape, run)).toList();
    ToDoubleFunction<Estimate> norm = end -> Linearization.norm(f, end.coefficients());
    double least = ends.stream().mapToDouble(norm).min().orElseThrow();
    // Of equal minima, such as those with two terms swapped, the user means the one nearest the
    // start.
    return ends.stream()
        .filter(end -> norm.applyAsDouble(end) <= least * (1 + 1e-8) + 1e-13 * first.norm())
        .min(
            Comparator.<Estimate, Boolean>comparing(end -> !end.verdict().isOk())
                .thenComparingDouble(end -> distance(end.coefficients(), start)))
        .orElseThrow();
  }

  private static double distance(double[] x, double[] start) {
    return Vectors.norm(
        DesignColumns.tabulate(
            x.length,
            j -> (x[j] - start[j]) / (Math.abs(x[j]) + Math.abs(start[j]) + Double.MIN_NORMAL)));
  }

  private Estimate descend(VectorFunction f, Linearization first, Shape shape, Run run) {
    int p = first.x().length;
    double[] scale =
        DesignColumns.tabulate(
            p,
            j ->
                switch (shape) {
                  case SPHERE -> 1;
                  case RELATIVE_TO_START -> first.x()[j] == 0 ? 1 : 1 / Math.abs(first.x()[j]);
                  case JACOBIAN ->
                      Vectors.norm(first.triangle().column(j)) > 1e-100
                          ? Vectors.norm(first.triangle().column(j))
                          : 1;
                });
    double size = Vectors.norm(DesignColumns.tabulate(p, j -> scale[j] * first.x()[j]));
    double radius = size == 0 ? 1 : shape == Shape.RELATIVE_TO_START ? size / 10 : size;
    Linearization here = first;
    int count = 0;
    for (int failures = 0;
        count < maxIterations && failures < 40 && !here.isStationary(tolerance / 10);
        count++) {
      run.checkpoint();
      Matrix r = TriangularFactors.leading(here.triangle());
      for (int j = 0; j < p && shape == Shape.JACOBIAN; j++) {
        scale[j] = Math.max(scale[j], Vectors.norm(r.column(j)));
      }
      double[] explained = here.explained();
      double[] scaled =
          step(Matrix.tabulate(p, p, (i, j) -> r.get(i, j) / scale[j]), explained, radius, run);
      double[] step = DesignColumns.tabulate(p, j -> scaled[j] / scale[j]);
      double[] change = r.times(step);
      double[] x = Vectors.plus(here.x(), 1, step);
      double norm = Linearization.norm(f, x);
      double ratio =
          (here.norm() - norm)
              * (here.norm() + norm)
              / Vectors.dot(
                  change, Vectors.plus(explained, 1, Vectors.plus(explained, -1, change)));
      Optional<Linearization> next =
          norm < here.norm() ? Linearization.at(f, x, run) : Optional.empty();
      double length = Vectors.norm(scaled);
      if (next.isEmpty() || ratio < 0.25) {
        radius = (length > 0 && length < radius ? length : radius) / 4;
      } else if (ratio > 0.75 && length > 0.95 * radius) {
        radius *= 2;
      }
      failures = next.isEmpty() ? failures + 1 : 0;
      here = next.orElse(here);
    }
    return (count < maxIterations ? here.polished(f, run) : here).estimate(count, tolerance);
  }

  /**
   * The least-squares solution of R s = b that is no longer than the radius, by Hebden's iteration
   * for the damping.
   */
  private static double[] step(Matrix r, double[] b, double radius, Run run) {
    Svd svd = run.use(SvdMethod.class).factor(r, run);
    double[] d = svd.values();
    double[] c = svd.u().transpose().times(b);
    double[] s = new double[d.length];
    double damping = 0;
    for (int k = 0; k < 100; k++) {
      double slope = 0;
      for (int j = 0; j < d.length; j++) {
        if (d[j] > 1e-30 * d[0]) {
          s[j] = d[j] * c[j] / (d[j] * d[j] + damping);
          slope += s[j] * s[j] / (d[j] * d[j] + damping);
        }
      }
      double length = Vectors.norm(s);
      if (!(length > 1.01 * radius)) {
        break;
      }
      damping += (length / radius - 1) * length * length / slope;
    }
    return svd.v().times(s);
  }
}

package org.aleator.optimize.descent;

import java.util.stream.IntStream;
import org.aleator.kernels.Vectors;
import org.aleator.optimize.iteration.Objective;
import org.aleator.optimize.iteration.SquareMatrices;

/** A dense estimate H of the inverse Hessian, which a quasi-Newton rule updates after each step. */
final class InverseHessian implements Direction {
  /** Changes H in place, given the step s, the change y of the gradient, and H y. */
  @FunctionalInterface
  interface Update {
    void apply(double[] h, double[] s, double[] y, double[] hy);
  }

  private final Update update;
  private double[] h = new double[0];

  InverseHessian(Update update) {
    this.update = update;
  }

  /** The Broyden class, from DFP at phi = 0 to BFGS at phi = 1. */
  static InverseHessian broydenClass(double phi) {
    return new InverseHessian(
        (h, s, y, hy) -> {
          double sy = Vectors.dot(s, y);
          double yhy = Vectors.dot(y, hy);
          if (sy > 0 && yhy > 0) {
            double[] v = Vectors.plus(Vectors.scaled(1 / sy, s), -1 / yhy, hy);
            SquareMatrices.addOuter(h, 1 / sy, s, s);
            SquareMatrices.addOuter(h, -1 / yhy, hy, hy);
            SquareMatrices.addOuter(h, phi * yhy, v, v);
          }
        });
  }

  @Override
  public double[] from(Objective.At at, double[] gradient) {
    return Vectors.scaled(-1, isScaled() ? SquareMatrices.times(h, gradient) : gradient);
  }

  @Override
  public void learn(double[] s, double[] y) {
    double scale = Vectors.dot(s, y) / Vectors.dot(y, y);
    if (!isScaled() && scale > 0) {
      h = SquareMatrices.square(s.length);
      IntStream.range(0, s.length).forEach(i -> h[i * s.length + i] = scale);
    }
    if (isScaled()) {
      update.apply(h, s, y, SquareMatrices.times(h, y));
    }
  }

  @Override
  public void reset(Objective.At at) {
    h = new double[0];
  }

  @Override
  public boolean isScaled() {
    return h.length > 0;
  }
}

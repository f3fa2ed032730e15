package org.aleator.regression.penalized;

import org.aleator.api.Run;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.linalg.Multiplier;
import org.aleator.kernels.Vectors;

/** A quadratic loss that follows the moves of its coefficients, from zero on. */
public interface QuadraticLoss {
  /** Minus the derivative with respect to a coefficient. Any thread may ask while nothing moves. */
  double pull(int j);

  /** A second derivative. */
  double curvature(int j, int k);

  /** Takes note that a coefficient has changed by so much. */
  void move(int j, double change);

  /** The products that a pull costs. */
  int cost();

  /**
   * From its Hessian and its pulls at zero. A move costs one row, however many observations there
   * are.
   */
  record OfHessian(Matrix hessian, double[] pulls) implements QuadraticLoss {
    @Override
    public double pull(int j) {
      return pulls[j];
    }

    @Override
    public double curvature(int j, int k) {
      return hessian.get(j, k);
    }

    @Override
    public void move(int j, double change) {
      Vectors.axpy(-change, hessian.values(), j * pulls.length, pulls, 0, pulls.length);
    }

    @Override
    public int cost() {
      return 1;
    }
  }

  /** RSS / (2n), from the columns and the residuals: for more columns than rows. */
  record OfResiduals(double[][] columns, double[] residuals) implements QuadraticLoss {
    @Override
    public double pull(int j) {
      return Vectors.dot(columns[j], residuals) / residuals.length;
    }

    @Override
    public double curvature(int j, int k) {
      return Vectors.dot(columns[j], columns[k]) / residuals.length;
    }

    @Override
    public void move(int j, double change) {
      Vectors.axpy(-change, columns[j], 0, residuals, 0, residuals.length);
    }

    @Override
    public int cost() {
      return residuals.length;
    }
  }

  /** X'X / n. */
  static Matrix gram(double[][] columns, Run run) {
    int n = columns[0].length;
    int p = columns.length;
    double[] rows = new double[Matrix.size(n, p)];
    double factor = 1 / Math.sqrt(n);
    run.parallel(
        (n + 63) / 64,
        block -> {
          for (int tile = 0; tile < p; tile += 8) {
            for (int i = 64 * block; i < Math.min(n, 64 * block + 64); i++) {
              for (int j = tile; j < Math.min(p, tile + 8); j++) {
                rows[i * p + j] = factor * columns[j][i];
              }
            }
          }
        });
    return run.use(Multiplier.class).gram(Matrix.wrap(n, p, rows), run);
  }
}

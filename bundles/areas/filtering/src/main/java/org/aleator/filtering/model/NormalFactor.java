package org.aleator.filtering.model;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.aleator.api.InputException;
import org.aleator.api.filtering.Step;
import org.aleator.api.function.MultivariateFunction;
import org.aleator.api.function.VectorFunction;
import org.aleator.api.model.SamplingStatement;
import org.aleator.api.rng.RandomStream;
import org.aleator.filtering.core.ArrayPool;
import org.aleator.filtering.core.SmallMatrices;
import org.aleator.kernels.Elementary;
import org.aleator.kernels.Vectors;
import org.aleator.numerical.SmallCholesky;

/**
 * A normal number or vector. Its scale is standard deviations, a covariance or a Cholesky factor.
 */
final class NormalFactor extends DensityFactor {
  final int size;
  final VectorFunction mean;
  final boolean additive;
  private final VectorFunction scale;
  private final boolean joint;

  /** The mean and the standard deviation in their bulk forms, if it is one number. */
  private final List<MultivariateFunction> bulk;

  private final boolean fixedScale;
  private final ArrayPool scratch = new ArrayPool();

  NormalFactor(SamplingStatement statement, StatementVariables layout, int offset, boolean joint) {
    super(statement, layout, offset);
    this.joint = joint;
    mean = statement.arguments().get(0).vector(layout.names());
    scale = statement.arguments().get(1).vector(layout.names());
    size = mean.size();
    if (joint ? scale.size() != size * size : scale.size() != 1 && scale.size() != size) {
      throw new InputException(
          "The mean of "
              + statement.variable()
              + " has "
              + size
              + " elements, and its "
              + (joint ? "matrix" : "standard deviation")
              + " has "
              + scale.size()
              + ", not "
              + (joint ? size * size : size)
              + ".");
    }
    additive = !StatementVariables.uses(statement.arguments().get(1), layout.given());
    fixedScale =
        additive && !StatementVariables.uses(statement.arguments().get(1), layout.earlier());
    bulk =
        joint || size > 1
            ? List.of()
            : statement.arguments().stream()
                .map(argument -> argument.function(layout.names()))
                .toList();
  }

  @Override
  List<String> names() {
    return bulk.isEmpty()
        ? IntStream.rangeClosed(1, size)
            .mapToObj(i -> statement.variable() + "[" + i + "]")
            .toList()
        : super.names();
  }

  /** The lower root of the covariance at a point of the layout. */
  double[] root(Step step, double[] point) {
    double[] given = new double[scale.size()];
    scale.value(point, given);
    if (!joint) {
      double[] root = new double[size * size];
      for (int i = 0; i < size; i++) {
        root[i * size + i] = requireScale(step, given[i % given.length]);
      }
      return root;
    }
    double[] covariance =
        statement.family().equals("multi_normal") ? given : SmallMatrices.square(given, size);
    double[] root = SmallCholesky.root(covariance, size);
    double[] back = SmallMatrices.square(root, size);
    for (int k = 0; k < back.length; k++) {
      if (!(Math.abs(back[k] - covariance[k])
          <= 1e-7
              * Math.sqrt(covariance[k / size * (size + 1)] * covariance[k % size * (size + 1)]))) {
        throw new InputException(
            "At time step "
                + step.time()
                + ", the covariance of "
                + statement.variable()
                + " is not symmetric and positive semidefinite.");
      }
    }
    return root;
  }

  private double requireScale(Step step, double sd) {
    if (sd < 0) {
      throw new InputException(
          "At time step "
              + step.time()
              + ", the standard deviation of "
              + statement.variable()
              + " is "
              + sd
              + ". It cannot be negative.");
    }
    return sd;
  }

  /** The standard deviation, where all states have the same. */
  private double deviation(Step step, double[][] columns) {
    return requireScale(step, bulk.get(1).value(SmallMatrices.point(columns, 0)));
  }

  private double[] deviations(Step step, double[][] columns, int count) {
    double[] sd = scratch.take(count);
    bulk.get(1).values(columns, sd, count);
    requireScale(step, Vectors.min(sd, count));
    return sd;
  }

  void transform(Step step, double[][] given, double[][] z, double[][] out, int count) {
    double[][] columns = columns(step, given, out, count);
    if (!bulk.isEmpty()) {
      double[] centre = scratch.take(count);
      bulk.get(0).values(columns, centre, count);
      if (fixedScale) {
        shift(centre, deviation(step, columns), z[offset], out[offset], count);
      } else {
        double[] sd = deviations(step, columns, count);
        shift(centre, sd, z[offset], out[offset], count);
        scratch.give(sd);
      }
      scratch.give(centre);
      return;
    }
    double[] root = {};
    double[] centre = new double[size];
    for (int i = 0; i < count; i++) {
      double[] point = SmallMatrices.point(columns, i);
      root = i > 0 && fixedScale ? root : root(step, point);
      mean.value(point, centre);
      for (int j = size - 1; j >= 0; j--) {
        double value = centre[j];
        for (int k = 0; k <= j; k++) {
          value += root[j * size + k] * z[offset + k][i];
        }
        out[offset + j][i] = value;
      }
    }
  }

  private static void shift(double[] mean, double sd, double[] z, double[] out, int count) {
    for (int i = 0; i < count; i++) {
      out[i] = mean[i] + sd * z[i];
    }
  }

  private static void shift(double[] mean, double[] sd, double[] z, double[] out, int count) {
    for (int i = 0; i < count; i++) {
      out[i] = mean[i] + sd[i] * z[i];
    }
  }

  @Override
  public void draw(Step step, double[][] given, RandomStream stream, double[][] out, int count) {
    for (int j = 0; j < size; j++) {
      stream.normals(out[offset + j], count);
    }
    transform(step, given, out, out, count);
  }

  @Override
  public void logDensity(Step step, double[][] given, double[][] values, double[] out, int count) {
    int[] present =
        SmallMatrices.present(
            Arrays.copyOfRange(SmallMatrices.point(values, 0), offset, offset + size));
    double[][] columns = columns(step, given, values, count);
    if (present.length == 0) {
      Arrays.fill(out, 0, count, 0);
    } else if (bulk.isEmpty()) {
      vectorDensity(step, columns, values, present, out, count);
    } else if (fixedScale) {
      double sd = deviation(step, columns);
      if (sd == 0) {
        throw singular(step);
      }
      bulk.get(0).values(columns, out, count);
      toLogDensities(values[offset], out, sd, Elementary.log(sd), count);
    } else {
      double[] sd = deviations(step, columns, count);
      double[] logs = scratch.take(count);
      Elementary.log(sd, 0, logs, 0, count);
      bulk.get(0).values(columns, out, count);
      toLogDensities(values[offset], out, sd, logs, count);
      scratch.give(logs);
      scratch.give(sd);
    }
  }

  /** Replaces each mean by the log density of its value. */
  private static void toLogDensities(
      double[] value, double[] mean, double[] sd, double[] logSd, int count) {
    for (int i = 0; i < count; i++) {
      double z = (value[i] - mean[i]) / sd[i];
      mean[i] = -0.5 * z * z - SmallMatrices.LOG_ROOT_2PI - logSd[i];
    }
  }

  private static void toLogDensities(
      double[] value, double[] mean, double sd, double logSd, int count) {
    for (int i = 0; i < count; i++) {
      double z = (value[i] - mean[i]) / sd;
      mean[i] = -0.5 * z * z - SmallMatrices.LOG_ROOT_2PI - logSd;
    }
  }

  private void vectorDensity(
      Step step, double[][] columns, double[][] values, int[] present, double[] out, int count) {
    int m = present.length;
    double[] root = {};
    double logDeterminant = 0;
    double[] centre = new double[size];
    double[] residual = new double[m];
    for (int i = 0; i < count; i++) {
      double[] point = SmallMatrices.point(columns, i);
      if (i == 0 || !fixedScale) {
        root =
            SmallCholesky.root(
                SmallMatrices.square(SmallMatrices.rows(root(step, point), present, size), m), m);
        logDeterminant = SmallCholesky.logRootDeterminant(root, m);
        if (logDeterminant == Double.NEGATIVE_INFINITY) {
          throw singular(step);
        }
      }
      mean.value(point, centre);
      for (int j = 0; j < m; j++) {
        residual[j] = values[offset + present[j]][i] - centre[present[j]];
      }
      out[i] = SmallMatrices.logNormal(SmallCholesky.forward(root, residual, m), logDeterminant);
    }
  }

  private InputException singular(Step step) {
    return new InputException(
        "This method needs the density of "
            + statement.variable()
            + ", which has none at time step "
            + step.time()
            + ": its variance is singular. Give it some noise, or choose another method.");
  }
}

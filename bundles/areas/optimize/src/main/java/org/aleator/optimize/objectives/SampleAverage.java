package org.aleator.optimize.objectives;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.aleator.api.data.Table;
import org.aleator.api.function.MultivariateFunction;
import org.aleator.api.function.VectorFunction;
import org.aleator.api.model.Formula;
import org.aleator.api.optimize.SampledObjective;
import org.aleator.api.rng.RandomStream;
import org.aleator.kernels.Vectors;
import org.jspecify.annotations.Nullable;

/** A formula's mean over the rows of a table, which stochastic methods can sample. */
public final class SampleAverage implements SampledObjective {
  /** Makes so many terms, each a column of values for the formula's further variables. */
  @FunctionalInterface
  interface Terms {
    double[][] draw(int count, RandomStream stream);
  }

  private final MultivariateFunction sum;
  private final int rows;
  private final Supplier<MultivariateFunction> ofTerm;
  private final Terms terms;
  private volatile @Nullable MultivariateFunction term;

  /**
   * The formula is over a table of so many rows, and takes the named columns from the terms when it
   * is sampled.
   */
  SampleAverage(Formula formula, List<String> names, int rows, List<String> columns, Terms terms) {
    this.sum = formula.sum(names);
    this.rows = rows;
    this.ofTerm = () -> formula.function(Stream.concat(names.stream(), columns.stream()).toList());
    this.terms = terms;
  }

  /** The formula itself if it is one number, else its mean over the rows. */
  public static MultivariateFunction overRows(Formula formula, List<String> names, Table table) {
    VectorFunction values = formula.vector(names);
    List<String> columns =
        formula.columns().stream().filter(name -> !names.contains(name)).toList();
    if (columns.isEmpty() || values.size() == 1 || values.size() != table.rowCount()) {
      return formula.function(names);
    }
    return new SampleAverage(
        formula, names, table.rowCount(), columns, randomRows(table.select(columns)));
  }

  static Terms randomRows(Table table) {
    return (count, stream) -> {
      int[] picked = new int[count];
      stream.indices(picked, count, table.rowCount());
      return table.columns().stream()
          .map(column -> column.rows(picked).numbers())
          .toArray(double[][]::new);
    };
  }

  boolean wasSampled() {
    return term != null;
  }

  @Override
  public double value(double[] x) {
    return sum.value(x) / rows;
  }

  @Override
  public double gradient(double[] x, double[] gradient) {
    double value = sum.gradient(x, gradient);
    Arrays.setAll(gradient, i -> gradient[i] / rows);
    return value / rows;
  }

  @Override
  public void hessian(double[] x, double[] hessian) {
    sum.hessian(x, hessian);
    Arrays.setAll(hessian, i -> hessian[i] / rows);
  }

  @Override
  public MultivariateFunction sample(int count, RandomStream stream) {
    MultivariateFunction one = Objects.requireNonNullElseGet(term, ofTerm);
    term = one;
    double[][] columns = terms.draw(count, stream);
    return MultivariateFunction.withGradient(
        (x, gradient) -> {
          double[] point = Arrays.copyOf(x, x.length + columns.length);
          double[] slope = new double[point.length];
          double total = 0;
          Arrays.fill(gradient, 0);
          for (int i = 0; i < count; i++) {
            for (int j = 0; j < columns.length; j++) {
              point[x.length + j] = columns[j][i];
            }
            total += one.gradient(point, slope);
            Vectors.axpy(1.0 / count, slope, 0, gradient, 0, x.length);
          }
          return total / count;
        });
  }
}

package org.aleator.montecarlo.models;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import org.aleator.api.function.MultivariateFunction;

/** A number for each run of a batch. */
@FunctionalInterface
public interface Quantity {
  /** Fills in the batch's values. */
  void values(Batch batch, double[] out);

  /** The same in a new array. */
  default double[] values(Batch batch) {
    double[] out = new double[batch.count()];
    values(batch, out);
    return out;
  }

  /** A function of the first so many variables. */
  static Quantity of(MultivariateFunction function, int variables) {
    return (batch, out) -> function.values(Arrays.copyOf(batch.x(), variables), out, batch.count());
  }

  /** The variable in this place. */
  static Quantity variable(int place) {
    return (batch, out) -> System.arraycopy(batch.x()[place], 0, out, 0, batch.count());
  }

  /** This and another, combined run by run. */
  default Quantity with(Quantity other, DoubleBinaryOperator operator) {
    return (batch, out) -> {
      values(batch, out);
      double[] second = other.values(batch);
      for (int i = 0; i < second.length; i++) {
        out[i] = operator.applyAsDouble(out[i], second[i]);
      }
    };
  }

  /** A function of this. */
  default Quantity map(DoubleUnaryOperator operator) {
    return (batch, out) -> {
      values(batch, out);
      for (int i = 0; i < batch.count(); i++) {
        out[i] = operator.applyAsDouble(out[i]);
      }
    };
  }
}

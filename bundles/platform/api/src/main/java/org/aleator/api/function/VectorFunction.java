package org.aleator.api.function;

import java.util.function.BiConsumer;
import org.osgi.annotation.versioning.ConsumerType;

/** A function from vectors to vectors. */
@ConsumerType
public interface VectorFunction {
  /** The length of a value. */
  int size();

  /** Fills in the value. */
  void value(double[] x, double[] out);

  /** Fills in the Jacobian, a row for each element of the value; by default with differences. */
  default void jacobian(double[] x, double[] jacobian) {
    Differences.jacobian(this::value, x, size(), jacobian);
  }

  /** A function from a lambda that fills in its second array. */
  static VectorFunction of(int size, BiConsumer<double[], double[]> function) {
    return new VectorFunction() {
      @Override
      public int size() {
        return size;
      }

      @Override
      public void value(double[] x, double[] out) {
        function.accept(x, out);
      }
    };
  }
}

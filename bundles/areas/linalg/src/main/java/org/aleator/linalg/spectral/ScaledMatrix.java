package org.aleator.linalg.spectral;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.linalg.Matrix;
import org.aleator.kernels.Order;
import org.aleator.kernels.Vectors;
import org.aleator.linalg.dense.Norms;
import org.ejml.data.DMatrixRMaj;

/** A copy for EJML, divided by a power of two so that no square overflows. */
record ScaledMatrix(DMatrixRMaj matrix, double unit) {
  static ScaledMatrix of(Matrix a, Run run) {
    run.checkpoint();
    if (a.values().length == 0) {
      throw new InputException("The matrix is empty: it is " + a.shape() + ".");
    }
    double unit = Norms.unit(Vectors.largest(a.requireFinite().values()));
    return new ScaledMatrix(
        DMatrixRMaj.wrap(
            a.rows(), a.columns(), Arrays.stream(a.values()).map(x -> x / unit).toArray()),
        unit);
  }

  /** The places of the values, from that of the largest down. */
  static int[] falling(int count, IntToDoubleFunction value) {
    return Order.of(IntStream.range(0, count).mapToDouble(i -> -value.applyAsDouble(i)).toArray());
  }

  /** The sign that makes the largest entry of a vector positive. */
  static double orientation(double[] vector) {
    return Arrays.stream(vector).reduce(0, (a, b) -> Math.abs(b) > Math.abs(a) * (1 + 1e-9) ? b : a)
            < 0
        ? -1
        : 1;
  }
}

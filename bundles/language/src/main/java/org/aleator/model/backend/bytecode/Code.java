package org.aleator.model.backend.bytecode;

import java.util.Arrays;
import java.util.function.BiConsumer;

/** What a generated class implements. Such classes are hidden, so that they can be collected. */
interface Code {
  /**
   * Computes nodes into their places.
   *
   * @param arrays every node's storage; see {@link StorageLayout}
   * @param objects the primitives and operations that are called through their interfaces
   * @param count the length of the loops of a bulk program
   */
  void run(double[][] arrays, Object[] objects, int count);

  /** Applies an operation that a frame has bound. */
  static void block(Object call) {
    ((Runnable) call).run();
  }

  /** An operation, with the slots of its arguments and last of its output. */
  record BlockCall(BiConsumer<double[][], double[]> operation, int[] slots) {
    /** The operation on the storage of one frame. */
    Runnable boundTo(double[][] arrays) {
      double[][] arguments = new double[slots.length - 1][];
      Arrays.setAll(arguments, i -> arrays[slots[i]]);
      double[] out = arrays[slots[arguments.length]];
      return () -> operation.accept(arguments, out);
    }
  }
}

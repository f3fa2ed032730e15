package org.aleator.model.compile;

import java.util.function.BiConsumer;

/** What a generated class implements. Such classes are hidden, and collected with their program. */
interface Code {
  /**
   * Computes nodes into their places.
   *
   * @param arrays every node's storage; see {@link Layout}
   * @param objects the primitives and operations that are called through their interfaces
   * @param count the length of the loops of a bulk program
   */
  void run(double[][] arrays, Object[] objects, int count);

  /**
   * Applies an operation; {@code call} holds it, its arguments' array and their slots, and last the
   * output's.
   */
  static void block(Object call, double[][] arrays) {
    BlockCall block = (BlockCall) call;
    for (int i = 0; i < block.arguments.length; i++) {
      block.arguments[i] = arrays[block.slots[i]];
    }
    block.operation.accept(block.arguments, arrays[block.slots[block.arguments.length]]);
  }

  /** An operation with its slots, and a frame's own space for its arguments. */
  record BlockCall(BiConsumer<double[][], double[]> operation, int[] slots, double[][] arguments) {}
}

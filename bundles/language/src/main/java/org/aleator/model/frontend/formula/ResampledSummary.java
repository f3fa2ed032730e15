package org.aleator.model.frontend.formula;

/** A summary of fixed values, made ready for many selections of their rows. */
interface ResampledSummary {
  /** An evaluator with its own working space, for one thread. */
  Evaluator evaluator();

  /** The summary with each row left out in turn, in linear time. */
  double[] leaveOneOut();

  /** Evaluates selections. */
  @FunctionalInterface
  interface Evaluator {
    /** The summary of the first count rows. */
    double of(int[] rows, int count);
  }
}

package org.aleator.model.backend.calls;

import java.util.Arrays;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.model.backend.bytecode.CompiledGraph;

/**
 * A compiled step that is repeated while the first number of its state is 1. Its input is the state
 * and then what the loop only reads, and its result is the last state.
 */
public record Loop(CompiledCall step, int stateLength, Run run) implements Differentiable {
  /** The most steps of any loop. */
  public static final int MOST_ITERATIONS = 1_000_000_000;

  /** The most numbers that the way back keeps, at each of its two levels. */
  private static final int MOST_KEPT = 1 << 21;

  @Override
  public void value(double[] input, double[] out) {
    try (CompiledGraph.Frame frame = step.forward().frame()) {
      double[] state = frame.set(0, input).input(0);
      for (int count = 0; state[0] == 1; count++) {
        advance(frame, count);
      }
      System.arraycopy(state, 0, out, 0, stateLength);
    }
  }

  private void advance(CompiledGraph.Frame frame, int count) {
    if ((count & 0xfff) == 0xfff) {
      run.checkpoint();
    }
    if (count == MOST_ITERATIONS) {
      throw new InputException("A loop has not ended after " + MOST_ITERATIONS + " iterations.");
    }
    System.arraycopy(frame.run().output(0), 0, frame.input(0), 0, stateLength);
  }

  /**
   * The states are needed last first. Only every so many are kept, more thinly as the loop goes on,
   * and those between are computed again, so that memory stays bounded.
   */
  @Override
  public void pullback(double[] input, double[] weights, double[] gradient) {
    int capacity = 2 * Math.max(512, MOST_KEPT / stateLength / 2);
    Arrays.fill(gradient, 0);
    try (CompiledGraph.Frame forward = step.forward().frame();
        CompiledGraph.Frame backward = step.backward().frame()) {
      double[] state = forward.set(0, input).input(0);
      double[] kept = new double[16 * stateLength];
      int stride = 1;
      int steps = 0;
      for (; state[0] == 1; steps++) {
        if (steps / stride == capacity) {
          for (int i = 1; i < capacity / 2; i++) {
            System.arraycopy(kept, 2 * i * stateLength, kept, i * stateLength, stateLength);
          }
          stride *= 2;
        }
        if ((steps & (stride - 1)) == 0) {
          int place = steps / stride * stateLength;
          kept = place < kept.length ? kept : Arrays.copyOf(kept, 2 * kept.length);
          System.arraycopy(state, 0, kept, place, stateLength);
        }
        advance(forward, steps);
      }
      backward.set(0, input).set(1, weights);
      double[] between = new double[stride * stateLength];
      for (int segment = (steps + stride - 1) / stride - 1; segment >= 0; segment--) {
        int count = Math.min(stride, steps - segment * stride);
        System.arraycopy(kept, segment * stateLength, state, 0, stateLength);
        for (int i = 0; i < count; i++) {
          System.arraycopy(state, 0, between, i * stateLength, stateLength);
          if (i + 1 < count) {
            advance(forward, segment * stride + i);
          }
        }
        for (int i = count - 1; i >= 0; i--) {
          System.arraycopy(between, i * stateLength, backward.input(0), 0, stateLength);
          double[] slopes = backward.run().output(0);
          for (int j = stateLength; j < gradient.length; j++) {
            gradient[j] += slopes[j];
          }
          System.arraycopy(slopes, 0, backward.input(1), 0, stateLength);
        }
      }
      System.arraycopy(backward.input(1), 0, gradient, 0, stateLength);
    }
  }
}

package org.aleator.api.iteration;

import org.aleator.api.Option;

/** When an iteration ends. An algorithm makes these its options by having one as a component. */
public record Stopping(
    @Option(value = "How small the stopping measure must become", min = 0) double tolerance,
    @Option(value = "The most iterations", min = 1) int maxIterations,
    @Option("What is compared with the tolerance") Rule stop) {

  /** The guarded rule. */
  public static Stopping of(double tolerance, int maxIterations) {
    return new Stopping(tolerance, maxIterations, Rule.GUARDED);
  }

  /** What is compared with the tolerance. */
  public enum Rule {
    /** The step over (the iterate's size + 0.001): relative, but able to stop at zero. */
    GUARDED,
    /** The step. */
    ABSOLUTE,
    /** The step over the iterate's size. */
    RELATIVE,
    /** The residual, which each method defines. */
    RESIDUAL
  }

  /** Whether a step of this length, to an iterate of this size and residual, ends the iteration. */
  public boolean isMet(double step, double size, double residual) {
    return switch (stop) {
      case GUARDED -> step <= tolerance * (size + 1e-3);
      case ABSOLUTE -> step <= tolerance;
      case RELATIVE -> step <= tolerance * size;
      case RESIDUAL -> residual <= tolerance;
    };
  }
}

package org.aleator.api.variates;

import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.aleator.api.rng.RandomStream;
import org.osgi.annotation.versioning.ConsumerType;

/** A random process in time, seen at evenly spaced moments. */
@ConsumerType
@Kind(name = "process", summary = "Simulates the paths of a random process", byDefault = "brownian")
public interface PathProcess {
  /** Gets ready for paths of so many steps. */
  Stepper prepare(int steps, Run run);

  /** Moves many paths on together. Any thread may use it. */
  @ConsumerType
  interface Stepper {
    /** The time from one step to the next. */
    double interval();

    /** The starting state of a path: its value, and then whatever else it remembers. */
    double[] start();

    /**
     * Takes the step that has so many before it. Part j of the state of path i is {@code
     * state[j][i]}.
     */
    void advance(int step, double[][] state, int count, RandomStream stream);

    /** The greatest value between two successive ones; by default the greater of them. */
    default double maximum(double from, double to, RandomStream stream) {
      return Math.max(from, to);
    }
  }
}

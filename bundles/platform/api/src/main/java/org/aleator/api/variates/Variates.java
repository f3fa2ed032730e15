package org.aleator.api.variates;

import java.util.Map;
import org.aleator.api.Run;
import org.osgi.annotation.versioning.ConsumerType;

/** A method that is ready to draw from its target. Any thread may use it. */
@ConsumerType
@FunctionalInterface
public interface Variates {
  /** Makes count draws with the run's stream; coordinate j of draw i goes to {@code out[j][i]}. */
  Work draw(double[][] out, int count, Run run);

  /** What the set-up found, such as a bound, by name. */
  default Map<String, Object> setup() {
    return Map.of();
  }

  /**
   * What some draws cost: the proposals made, if the method rejects any, and the evaluations of the
   * density, if it counts them.
   */
  record Work(long proposals, long evaluations) {
    /** Of a method that counts neither. */
    public static final Work NONE = new Work(0, 0);

    /** The cost of both. */
    public Work plus(Work other) {
      return new Work(proposals + other.proposals, evaluations + other.evaluations);
    }
  }
}

package org.aleator.api.mcmc;

import java.util.List;
import java.util.Optional;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.function.MultivariateFunction;
import org.aleator.api.function.Point;
import org.aleator.api.model.Scope;
import org.osgi.annotation.versioning.ConsumerType;

/** A law to sample, known by its log density up to a constant. Any number of threads may use it. */
@ConsumerType
public interface TargetDensity {
  /** The names of the coordinates of the space in which kernels move. */
  List<String> coordinates();

  /** The log density of the coordinates; minus infinity or NaN outside the support. */
  MultivariateFunction logDensity();

  /** False for a law that is known only by its conditionals, whose {@link #logDensity} refuses. */
  default boolean hasDensity() {
    return true;
  }

  /** The names of what a draw records. The parameters come first. */
  default List<String> quantities() {
    return coordinates();
  }

  /** How many of the quantities are parameters; the others are derived from them. */
  default int parameterCount() {
    return quantities().size();
  }

  /** Fills in the quantities at a point. They may be random. */
  default void report(double[] x, double[] quantities, Run run) {
    System.arraycopy(x, 0, quantities, 0, x.length);
  }

  /** Changes the coordinates of the point so that the named parameters have these values. */
  default void place(Point values, double[] x, Run run) {
    for (String name : values.names()) {
      int index = coordinates().indexOf(name);
      if (index < 0) {
        throw InputException.unknown("variable", name, coordinates());
      }
      x[index] = values.get(name);
    }
  }

  /**
   * Which term of the log density is not finite at the point, as a sentence, if that can be said.
   */
  default Optional<String> explain(double[] x, Run run) {
    return Optional.empty();
  }

  /**
   * What the target said on first rejecting a point, among those that the calling thread has tried
   * since it last asked.
   */
  default Optional<String> firstRejection() {
    return Optional.empty();
  }

  /** The prior, if it can be drawn from. It ignores the point that it is given. */
  default Optional<Proposal> prior() {
    return Optional.empty();
  }

  /** The constants and columns that the formulas of a proposal may name. */
  default Scope scope() {
    return Scope.empty();
  }

  /** The target with these coordinates and this log density. */
  static TargetDensity of(List<String> coordinates, MultivariateFunction logDensity) {
    List<String> names = List.copyOf(coordinates);
    return new TargetDensity() {
      @Override
      public List<String> coordinates() {
        return names;
      }

      @Override
      public MultivariateFunction logDensity() {
        return logDensity;
      }
    };
  }
}

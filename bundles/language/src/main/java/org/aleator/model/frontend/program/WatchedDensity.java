package org.aleator.model.frontend.program;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.aleator.api.InputException;
import org.aleator.api.function.MultivariateFunction;
import org.aleator.model.frontend.lowering.CompileError;

/**
 * A compiled density knows that a point is rejected, and not why. This keeps the first few such
 * points of each thread, at which the program can be interpreted for its own words.
 */
final class WatchedDensity implements MultivariateFunction {
  private static final int MOST_KEPT = 8;

  private final MultivariateFunction density;
  private final Consumer<double[]> interpret;
  private final Map<Thread, List<double[]>> rejected = new ConcurrentHashMap<>();

  /** The interpreter throws what the program does at a point. */
  WatchedDensity(MultivariateFunction density, Consumer<double[]> interpret) {
    this.density = density;
    this.interpret = interpret;
  }

  @Override
  public double value(double[] x) {
    try {
      return noted(density.value(x), x);
    } catch (InputException fatal) {
      throw worded(fatal, x);
    }
  }

  @Override
  public double gradient(double[] x, double[] gradient) {
    try {
      return noted(density.gradient(x, gradient), x);
    } catch (InputException fatal) {
      throw worded(fatal, x);
    }
  }

  private double noted(double value, double[] x) {
    if (!(value > Double.NEGATIVE_INFINITY)) {
      List<double[]> points =
          rejected.computeIfAbsent(Thread.currentThread(), thread -> new ArrayList<>());
      if (points.size() < MOST_KEPT) {
        points.add(x.clone());
      }
    }
    return value;
  }

  private InputException worded(InputException fatal, double[] x) {
    try {
      interpret.accept(x);
      return fatal;
    } catch (InputException e) {
      return CompileError.caused(e, CompileError.Cause.FATAL) ? e : fatal;
    }
  }

  /** The message of the first reject statement that this thread has met since it last asked. */
  Optional<String> firstRejection() {
    for (double[] x :
        Objects.requireNonNullElse(rejected.remove(Thread.currentThread()), List.<double[]>of())) {
      try {
        interpret.accept(x);
      } catch (InputException e) {
        String first = String.valueOf(e.getMessage()).lines().findFirst().orElse("");
        if (first.contains(": Rejected: ")) {
          return Optional.of(first);
        }
      }
    }
    return Optional.empty();
  }
}

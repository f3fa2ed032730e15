package org.aleator.numerics.derivatives;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.aleator.api.Run;
import org.aleator.api.function.MultivariateFunction;
import org.aleator.api.function.Point;
import org.aleator.api.numerics.Derivative;
import org.aleator.api.numerics.Differentiator;
import org.aleator.api.result.Inline;
import org.aleator.api.result.Outcome;
import org.aleator.api.result.Presentation;
import org.aleator.api.result.Verdict;
import org.jspecify.annotations.Nullable;

/** The derivative of a function, or each of its partial derivatives. */
public sealed interface Derivatives extends Outcome {
  /** Of one variable. */
  record Single(@Inline Derivative subject, Verdict verdict)
      implements Derivatives, Presentation<Derivative> {}

  /** Of several. */
  record Gradient(Point value, Optional<Point> error, int evaluations, Verdict verdict)
      implements Derivatives {}

  /** There is none at the point. */
  record Undefined(@Nullable Double value, Verdict verdict) implements Derivatives {}

  /** What a method found. */
  static Derivatives of(Derivative derivative) {
    return Double.isFinite(derivative.value())
        ? new Single(derivative, derivative.verdict())
        : new Undefined(null, derivative.verdict());
  }

  /** Along each axis in turn. */
  static Derivatives of(MultivariateFunction f, Point at, Differentiator method, Run run) {
    List<Derivative> parts =
        IntStream.range(0, at.names().size())
            .mapToObj(i -> method.at(new AxisSlice(f, at, i), at.values()[i], run))
            .toList();
    if (parts.size() == 1) {
      return of(parts.get(0));
    }
    double[] errors =
        parts.stream().flatMap(part -> part.error().stream()).mapToDouble(error -> error).toArray();
    return new Gradient(
        Point.of(at.names(), parts.stream().mapToDouble(Derivative::value).toArray()),
        errors.length == parts.size()
            ? Optional.of(Point.of(at.names(), errors))
            : Optional.empty(),
        parts.stream().mapToInt(Derivative::evaluations).sum(),
        parts.stream()
            .map(Derivative::verdict)
            .filter(verdict -> !verdict.isOk())
            .findFirst()
            .orElse(Verdict.OK));
  }
}

package org.aleator.variates.methods;

import java.util.Optional;
import org.aleator.api.Algorithm;
import org.aleator.api.InputException;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.function.Point;
import org.aleator.api.variates.Target;
import org.aleator.api.variates.VariateMethod;
import org.aleator.api.variates.Variates;
import org.aleator.variates.vectors.NormalVector;
import org.osgi.service.component.annotations.Component;

/** The mean plus a triangular root of the covariance times standard normals. */
@Component
@Algorithm(
    name = "cholesky",
    summary = "A normal vector, from the triangular root of its covariance",
    advice = "The cheapest; the covariance may be semidefinite")
public record CholeskyDraws(
    @Option("Coordinates to condition on, as x1=0.5,x3=2") Optional<Point> given)
    implements VariateMethod {
  /** With the defaults. */
  public CholeskyDraws() {
    this(Optional.empty());
  }

  /** The target's normal law, given those coordinates. */
  static NormalVector normal(Target target, Optional<Point> given, Run run) {
    if (target instanceof Target.Multivariate vector
        && vector.law() instanceof NormalVector normal) {
      return given.map(values -> normal.given(values, run)).orElse(normal);
    }
    throw new InputException("This method draws only from multi_normal.");
  }

  @Override
  public Variates prepare(Target target, Run run) {
    return Targets.bulk(normal(target, given, run)::draw);
  }
}

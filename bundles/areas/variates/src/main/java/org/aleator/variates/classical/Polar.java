package org.aleator.variates.classical;

import java.util.function.DoubleUnaryOperator;
import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.rng.RandomStream;
import org.aleator.api.variates.Law;
import org.aleator.api.variates.Target;
import org.aleator.api.variates.VariateMethod;
import org.aleator.api.variates.Variates;
import org.aleator.variates.methods.Targets;
import org.aleator.variates.numerics.RejectionTrial;
import org.osgi.service.component.annotations.Component;

/**
 * A uniform point in the disc gives the angle without trigonometry, and its squared length gives
 * the radius.
 */
@Component
@Algorithm(
    name = "polar",
    summary = "Two normals or one Student t, from a point in the disc",
    literature = "Marsaglia and Bray (1964); Bailey (1994)")
public final class Polar implements VariateMethod {
  @Override
  public Variates prepare(Target target, Run run) {
    Law.Member member = Targets.member(target, "normal", "student_t");
    double[] p = member.parameters();
    if (member.family().equals("normal")) {
      return StandardShapes.pairs(p, (stream, z) -> point(stream, z, w -> -2 * Math.log(w)));
    }
    DoubleUnaryOperator square = w -> p[0] * Math.expm1(-2 / p[0] * Math.log(w));
    RejectionTrial trial =
        stream -> {
          double[] z = new double[2];
          return point(stream, z, square) ? z[0] : Double.NaN;
        };
    return trial.scaled(p[1], p[2]).counted();
  }

  /**
   * Stretches a point of the square, if it is in the disc, to the squared length that its own
   * gives.
   */
  private static boolean point(RandomStream stream, double[] z, DoubleUnaryOperator square) {
    double u = 2 * stream.uniform() - 1;
    double v = 2 * stream.uniform() - 1;
    double w = u * u + v * v;
    if (w >= 1 || w == 0) {
      return false;
    }
    double stretch = Math.sqrt(square.applyAsDouble(w) / w);
    z[0] = u * stretch;
    z[1] = v * stretch;
    return true;
  }
}

package org.aleator.variates.classical;

import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.rng.RandomStream;
import org.aleator.api.variates.Target;
import org.aleator.api.variates.VariateMethod;
import org.aleator.api.variates.Variates;
import org.aleator.numerical.special.LogArithmetic;
import org.aleator.variates.numerics.RejectionTrial;
import org.osgi.service.component.annotations.Component;

/**
 * A triangle holds 88% of the normal; the rest is the tail and three slivers, each drawn by
 * rejection. With the correction of Tirler, Dalgaard, Hormann and Leydold (2004).
 */
@Component
@Algorithm(
    name = "kinderman-ramage",
    summary = "A normal, as a triangle and what is left over",
    literature = "Kinderman and Ramage (1976)")
public final class KindermanRamage implements VariateMethod {
  private static final double EDGE = 2.216035867166471;

  private static final RejectionTrial OUTER =
      sliver(EDGE, -0.63083480192196, 0.755591531667601, 0.034240503750111);
  private static final RejectionTrial MIDDLE =
      sliver(0.479727404222441, 1.10547366102207, 0.87283497667179, 0.049264496373128);
  private static final RejectionTrial INNER =
      sliver(0.479727404222441, -0.59550713801594, 0.805577924423817, 0.053377549506886);

  @Override
  public Variates prepare(Target target, Run run) {
    return StandardShapes.normal(target, KindermanRamage::draw).direct();
  }

  private static double draw(RandomStream stream) {
    double u = stream.uniform();
    if (u < 0.884070402298758) {
      return EDGE * (1.13113163544418 * u + stream.uniform() - 1);
    }
    if (u >= 0.973310954173898) {
      return Math.copySign(StandardShapes.normalTail(EDGE, stream), 0.986655477086949 - u);
    }
    return (u >= 0.958720824790463 ? OUTER : u >= 0.911312780288703 ? MIDDLE : INNER).draw(stream);
  }

  /** The lesser of two uniforms has a triangular law, which covers the sliver. */
  private static RejectionTrial sliver(double start, double slope, double squeeze, double height) {
    return stream -> {
      double u = stream.uniform();
      double v = stream.uniform();
      double t = start + slope * Math.min(u, v);
      boolean accepted =
          t >= 0
              && (Math.max(u, v) <= squeeze
                  || height * Math.abs(u - v)
                      <= Math.exp(-t * t / 2 - LogArithmetic.ROOT_TWO_PI)
                          - 0.180025191068563 * (EDGE - t));
      return accepted ? Math.copySign(t, v - u) : Double.NaN;
    };
  }
}

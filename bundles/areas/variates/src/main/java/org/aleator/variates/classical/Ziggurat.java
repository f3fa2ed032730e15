package org.aleator.variates.classical;

import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.rng.RandomStream;
import org.aleator.api.variates.Target;
import org.aleator.api.variates.VariateMethod;
import org.aleator.api.variates.Variates;
import org.osgi.service.component.annotations.Component;

/**
 * The half normal under 128 layers of equal area. A point in a layer is nearly always under the
 * next one, and so under the curve.
 */
@Component
@Algorithm(
    name = "ziggurat",
    summary = "A normal, from a stack of rectangles of equal area",
    advice = "The fastest for one draw at a time",
    literature = "Marsaglia and Tsang (2000)")
public final class Ziggurat implements VariateMethod {
  private static final int LAYERS = 128;
  private static final double TAIL = 3.442619855899;
  private static final double AREA = 9.91256303526217e-3;

  /** The layers' widths from the bottom up. The lowest is stretched to hold the tail's area. */
  private static final double[] WIDTHS = new double[LAYERS + 1];

  static {
    WIDTHS[0] = AREA / bell(TAIL);
    WIDTHS[1] = TAIL;
    for (int i = 2; i < LAYERS; i++) {
      WIDTHS[i] = Math.sqrt(-2 * Math.log(AREA / WIDTHS[i - 1] + bell(WIDTHS[i - 1])));
    }
  }

  private static double bell(double x) {
    return Math.exp(-x * x / 2);
  }

  @Override
  public Variates prepare(Target target, Run run) {
    return StandardShapes.normal(target, Ziggurat::attempt).counted();
  }

  /** The layer and the position come from different bits of one word. */
  private static double attempt(RandomStream stream) {
    long word = stream.nextLong();
    int layer = (int) word & (LAYERS - 1);
    double x = ((double) (word >> 11) + 0.5) * 0x1p-52 * WIDTHS[layer];
    if (Math.abs(x) < WIDTHS[layer + 1]) {
      return x;
    }
    if (layer == 0) {
      return Math.copySign(StandardShapes.normalTail(TAIL, stream), x);
    }
    return bell(WIDTHS[layer]) + stream.uniform() * AREA / WIDTHS[layer] < bell(x) ? x : Double.NaN;
  }
}

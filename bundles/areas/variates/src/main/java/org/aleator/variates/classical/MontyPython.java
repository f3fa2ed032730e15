package org.aleator.variates.classical;

import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.rng.RandomStream;
import org.aleator.api.variates.Target;
import org.aleator.api.variates.VariateMethod;
import org.aleator.api.variates.Variates;
import org.osgi.service.component.annotations.Component;

/**
 * The half normal packed into a rectangle of area 1: its cap is turned over and stretched into the
 * far corner, and the gap that is left is the tail.
 */
@Component
@Algorithm(
    name = "monty-python",
    summary = "A normal, folded into one rectangle",
    literature = "Marsaglia and Tsang (1998)")
public final class MontyPython implements VariateMethod {
  private static final double WIDTH = Math.sqrt(2 * Math.PI);

  /** Where the density falls to the rectangle's height. */
  private static final double CAP = Math.sqrt(Math.log(4));

  private static final double STRETCH = CAP / (WIDTH - CAP);

  @Override
  public Variates prepare(Target target, Run run) {
    return StandardShapes.normal(target, MontyPython::draw).direct();
  }

  /** The density over the rectangle's height. */
  private static double height(double x) {
    return 2 * Math.exp(-x * x / 2);
  }

  private static double draw(RandomStream stream) {
    double x = WIDTH * (2 * stream.uniform() - 1);
    if (Math.abs(x) < CAP) {
      return x;
    }
    double y = stream.uniform();
    if (y < height(x)) {
      return x;
    }
    double folded = STRETCH * (WIDTH - Math.abs(x));
    return Math.copySign(
        y > 1 - STRETCH * (height(folded) - 1) ? folded : StandardShapes.normalTail(WIDTH, stream),
        x);
  }
}

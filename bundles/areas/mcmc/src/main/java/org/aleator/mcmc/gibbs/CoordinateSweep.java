package org.aleator.mcmc.gibbs;

import java.util.Arrays;
import org.aleator.api.Run;
import org.aleator.api.function.MultivariateFunction;
import org.aleator.api.mcmc.Chain;
import org.aleator.api.mcmc.TargetDensity;
import org.aleator.api.rng.RandomStream;

/** A chain that draws each coordinate in turn. */
abstract class CoordinateSweep implements Chain {
  final double[] x;
  final MultivariateFunction density;

  /**
   * A guess of each coordinate's conditional spread: in warm-up, a running mean of twice its moves.
   */
  final double[] widths;

  double logDensity;

  CoordinateSweep(TargetDensity target, double[] start, double width) {
    this.x = new double[start.length];
    this.density = target.logDensity();
    this.widths = new double[start.length];
    Arrays.fill(widths, width);
    moveTo(start);
  }

  /** Gives the coordinate a new value, and keeps the log density up to date. */
  abstract void update(int coordinate, RandomStream stream);

  @Override
  public final void step(Run run) {
    for (int i = 0; i < x.length; i++) {
      run.checkpoint();
      update(i, run.stream());
    }
  }

  @Override
  public final void warmUp(int iteration, int length, Run run) {
    double[] before = x.clone();
    step(run);
    for (int i = 0; i < x.length; i++) {
      widths[i] += (2 * Math.abs(x[i] - before[i]) - widths[i]) / Math.min(iteration + 2, 50);
    }
  }

  @Override
  public final double[] position() {
    return x;
  }

  @Override
  public final double logDensity() {
    return logDensity;
  }

  @Override
  public final void moveTo(double[] point) {
    System.arraycopy(point, 0, x, 0, x.length);
    logDensity = density.value(x);
  }
}

package org.aleator.mcmc.gibbs;

import org.aleator.api.Algorithm;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.mcmc.Chain;
import org.aleator.api.mcmc.Kernel;
import org.aleator.api.mcmc.TargetDensity;
import org.aleator.api.rng.RandomStream;
import org.osgi.service.component.annotations.Component;

/** Slice sampling of one coordinate at a time, by stepping out and shrinking. */
@Component
@Algorithm(
    name = "slice",
    summary = "Draws each coordinate uniformly from where the density exceeds a random level",
    advice = "Needs neither gradients nor tuning; slow when parameters are strongly correlated",
    literature = "Neal (2003)")
public record Slice(
    @Option(value = "The width of the first interval, which warm-up then tunes", above = 0)
        double width)
    implements Kernel {
  private static final int MOST_STEPS_OUT = 100;

  /** By then the interval has shrunk to the point itself. */
  private static final int MOST_SHRINKS = 2000;

  /** With the defaults. */
  public Slice() {
    this(1);
  }

  @Override
  public Chain init(TargetDensity target, double[] start, Run run) {
    return new CoordinateSweep(target, start, width) {
      private double at(int i, double value) {
        x[i] = value;
        return density.value(x);
      }

      @Override
      void update(int i, RandomStream stream) {
        double old = x[i];
        double level = logDensity + Math.log(stream.uniform());
        double low = old - widths[i] * stream.uniform();
        double high = low + widths[i];
        int leftward = stream.index(MOST_STEPS_OUT);
        for (int k = 0; k < leftward && at(i, low) > level; k++) {
          low -= widths[i];
        }
        for (int k = leftward + 1; k < MOST_STEPS_OUT && at(i, high) > level; k++) {
          high += widths[i];
        }
        for (int k = 0; k < MOST_SHRINKS; k++) {
          double there = at(i, low + (high - low) * stream.uniform());
          if (there >= level && there < Double.POSITIVE_INFINITY) {
            logDensity = there;
            return;
          }
          low = x[i] < old ? x[i] : low;
          high = x[i] < old ? high : x[i];
        }
        x[i] = old;
      }
    };
  }
}

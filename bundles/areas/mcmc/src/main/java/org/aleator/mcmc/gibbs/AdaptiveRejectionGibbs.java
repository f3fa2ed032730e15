package org.aleator.mcmc.gibbs;

import org.aleator.api.Algorithm;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.mcmc.Chain;
import org.aleator.api.mcmc.Kernel;
import org.aleator.api.mcmc.TargetDensity;
import org.aleator.api.rng.RandomStream;
import org.osgi.service.component.annotations.Component;

/** Exact draws of each coordinate from its conditional law, which must be log-concave. */
@Component
@Algorithm(
    name = "adaptive-rejection",
    summary = "Draws each coordinate exactly, under an envelope of tangents",
    advice = "For log-concave conditionals, most often as a block of gibbs",
    literature = "Gilks and Wild (1992)")
public final class AdaptiveRejectionGibbs implements Kernel {
  private static final int MOST_TRIES = 500;

  @Override
  public Chain init(TargetDensity target, double[] start, Run run) {
    return new CoordinateSweep(target, start, 1) {
      private final double[] gradient = new double[x.length];

      @Override
      void update(int i, RandomStream stream) {
        String name = target.coordinates().get(i);
        ConditionalEnvelope envelope = new ConditionalEnvelope(name);
        double old = x[i];
        touch(i, old, old, envelope);
        for (int side = -1; side <= 1; side += 2) {
          for (int k = 0; k == 0 || (k < MOST_TRIES && !envelope.isClosed(side)); k++) {
            touch(i, old + side * Math.scalb(widths[i], k), old, envelope);
          }
        }
        for (int k = 0; k < MOST_TRIES && envelope.isClosed(-1) && envelope.isClosed(1); k++) {
          double candidate = envelope.draw(stream);
          double level = envelope.height(candidate) + Math.log(stream.uniform());
          logDensity = touch(i, candidate, old, envelope);
          if (logDensity >= level) {
            return;
          }
        }
        throw new InputException(
            "Adaptive rejection found no draw of "
                + name
                + ": its conditional law seems improper.");
      }

      private double touch(int i, double value, double inside, ConditionalEnvelope envelope) {
        x[i] = value;
        double height = density.gradient(x, gradient);
        if (Double.isFinite(height) && Double.isFinite(gradient[i])) {
          envelope.add(value, height, gradient[i]);
        } else {
          envelope.cut(value, value < inside);
        }
        return height;
      }
    };
  }
}

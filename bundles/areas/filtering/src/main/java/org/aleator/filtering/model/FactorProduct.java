package org.aleator.filtering.model;

import java.util.List;
import org.aleator.api.filtering.Conditional;
import org.aleator.api.filtering.Step;
import org.aleator.api.rng.RandomStream;
import org.aleator.kernels.Vectors;

/** The law of several statements, each of which may use what the earlier ones draw. */
class FactorProduct implements Conditional {
  private final List<? extends DensityFactor> parts;

  FactorProduct(List<? extends DensityFactor> parts) {
    this.parts = parts;
  }

  @Override
  public void draw(Step step, double[][] given, RandomStream stream, double[][] out, int count) {
    parts.forEach(part -> part.draw(step, given, stream, out, count));
  }

  @Override
  public void logDensity(Step step, double[][] given, double[][] values, double[] out, int count) {
    parts.get(0).logDensity(step, given, values, out, count);
    for (DensityFactor part : parts.subList(1, parts.size())) {
      double[] term = new double[count];
      part.logDensity(step, given, values, term, count);
      Vectors.axpy(1, term, 0, out, 0, count);
    }
  }
}

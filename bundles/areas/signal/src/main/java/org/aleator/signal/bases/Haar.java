package org.aleator.signal.bases;

import org.aleator.api.Algorithm;
import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.aleator.api.signal.Basis;
import org.osgi.service.component.annotations.Component;

/** Averages and differences of pairs. */
@Component(property = Kind.DEFAULT)
@Algorithm(
    name = "haar",
    summary = "Haar wavelets",
    advice = "For steps and edges",
    literature = "Haar (1910)")
public final class Haar implements Basis {
  private static final Pyramid PYRAMID = new Pyramid(new double[] {Math.sqrt(0.5), Math.sqrt(0.5)});

  @Override
  public double[] analyze(double[] x, Run run) {
    return PYRAMID.analyze(x, run);
  }

  @Override
  public double[] synthesize(double[] coefficients, Run run) {
    return PYRAMID.synthesize(coefficients, run);
  }
}

package org.aleator.signal.bases;

import java.util.stream.DoubleStream;
import org.aleator.api.Algorithm;
import org.aleator.api.InputException;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.signal.Basis;
import org.osgi.service.component.annotations.Component;

/**
 * The wavelets of least support that ignore lines (4 taps) or parabolas (6 taps). Both filters have
 * closed forms.
 */
@Component
@Algorithm(
    name = "daubechies",
    summary = "Daubechies wavelets",
    advice = "For a signal that is smooth between its jumps",
    literature = "Daubechies (1988)")
public record Daubechies(
    @Option(value = "The length of the filter: 4 or 6", min = 4, max = 6) int taps)
    implements Basis {
  /** With the defaults. */
  public Daubechies() {
    this(4);
  }

  @Override
  public double[] analyze(double[] x, Run run) {
    return pyramid().analyze(x, run);
  }

  @Override
  public double[] synthesize(double[] coefficients, Run run) {
    return pyramid().synthesize(coefficients, run);
  }

  private Pyramid pyramid() {
    double r = Math.sqrt(3);
    double s = Math.sqrt(10);
    double t = Math.sqrt(5 + 2 * s);
    DoubleStream shape =
        switch (taps) {
          case 4 -> DoubleStream.of(1 + r, 3 + r, 3 - r, 1 - r).map(h -> h / 4);
          case 6 ->
              DoubleStream.of(
                      1 + s + t,
                      5 + s + 3 * t,
                      10 - 2 * s + 2 * t,
                      10 - 2 * s - 2 * t,
                      5 + s - 3 * t,
                      1 + s - t)
                  .map(h -> h / 16);
          default -> throw new InputException("--taps must be 4 or 6, not " + taps + ".");
        };
    return new Pyramid(shape.map(h -> h / Math.sqrt(2)).toArray());
  }
}

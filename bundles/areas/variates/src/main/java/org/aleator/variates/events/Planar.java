package org.aleator.variates.events;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.aleator.api.Algorithm;
import org.aleator.api.InputException;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.rng.RandomStream;
import org.aleator.api.variates.EventProcess;
import org.osgi.service.component.annotations.Component;

/**
 * Sweeps a rectangle from left to right, with exponential areas between its points, and thins them.
 */
@Component
@Algorithm(
    name = "planar",
    summary = "Points in a rectangle, by sweeping it and thinning",
    advice = "For another shape, make the rate 0 outside it",
    literature = "Lewis and Shedler (1979)")
public record Planar(
    @Option(value = "A rate that is never exceeded; it is found if none is given", above = 0)
        Optional<Double> bound)
    implements EventProcess {
  /** With the defaults. */
  public Planar() {
    this(Optional.empty());
  }

  @Override
  public EventProcess.Events prepare(EventProcess.Intensity intensity, Run run) {
    double[] lower = intensity.lower();
    if (lower.length != 2) {
      throw new InputException(
          "planar needs a rectangle, such as --lower '[0,0]' --upper '[2,1]'.");
    }
    double width = intensity.upper()[0] - lower[0];
    double height = intensity.upper()[1] - lower[1];
    double ceiling = Intensities.ceiling(intensity, bound, run);
    double mean = Intensities.expected(ceiling * width * height);
    return own -> {
      RandomStream stream = own.stream();
      List<double[]> points =
          Intensities.arrivals(mean, own)
              .mapToObj(
                  share ->
                      new double[] {lower[0] + share * width, lower[1] + stream.uniform() * height})
              .filter(x -> Intensities.keeps(intensity, ceiling, stream, x))
              .toList();
      return IntStream.range(0, 2)
          .mapToObj(j -> points.stream().mapToDouble(x -> x[j]).toArray())
          .toArray(double[][]::new);
    };
  }
}

package org.aleator.signal.commands;

import java.util.List;
import java.util.stream.Stream;
import org.aleator.api.Command;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.signal.Convolution;
import org.aleator.api.signal.Convolver;
import org.aleator.api.signal.Terms;
import org.osgi.service.component.annotations.Component;

/** The convolution of sequences. */
@Component
@Command(
    name = "signal:convolve",
    summary = "Convolve sequences: the mass function of a sum",
    example = "--x '[0.7,0.3]' --times 10",
    parts = "value")
public final class Convolve implements Operation<Convolve.Options> {
  public record Options(
      @Option("A sequence, such as the masses at 0, 1, 2 and so on") double[] x,
      @Option("Another; repeat it for more") List<double[]> y,
      @Option(value = "How many copies of them all to convolve", byDefault = "1", min = 1)
          int times,
      @Option("How to convolve") Convolver method) {}

  @Override
  public Convolution run(Options options, Run run) {
    return options
        .method()
        .convolve(
            new Terms(
                Stream.concat(Stream.of(options.x()), options.y().stream()).toList(),
                options.times()),
            run);
  }
}

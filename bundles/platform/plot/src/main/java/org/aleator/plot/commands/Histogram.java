package org.aleator.plot.commands;

import java.util.Arrays;
import java.util.Optional;
import org.aleator.api.Command;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.model.Language;
import org.aleator.api.model.Scope;
import org.aleator.api.plot.Figure.Layer;
import org.aleator.api.plot.Figure.Mark;
import org.aleator.api.variates.Distribution;
import org.aleator.plot.figures.Parts;
import org.osgi.service.component.annotations.Component;

/** Histograms, with a density over each. */
@Component
@Command(
    name = "plot:histogram",
    summary = "Draw a histogram, with a density over it",
    example =
        "examples/data/patients.csv --columns days --dist 'gamma(2.9, 0.245)' --plot days.svg")
public final class Histogram implements Operation<Histogram.Options> {
  public record Options(
      Columns source,
      @Option(value = "The number of bins", min = 1, max = 10_000) Optional<Integer> bins,
      @Option("A law whose density to draw; without it or --density, a kernel estimate")
          Optional<Distribution> dist,
      @Option("A formula in one variable to draw as the density") Optional<String> density) {}

  @Override
  public Object run(Options options, Run run) {
    return options
        .source()
        .each(
            (name, values) -> {
              Layer bars = Parts.histogram("data", values, options.bins());
              double[] x = Parts.grid(bars.x()[0], bars.x()[bars.x().length - 1]);
              if (options.dist().isPresent()) {
                Distribution law = options.dist().get();
                double[] at =
                    law.isDiscrete() ? Arrays.stream(x).map(Math::rint).distinct().toArray() : x;
                return Parts.panel(
                    name,
                    name,
                    "density",
                    bars,
                    Layer.of(
                        law.isDiscrete() ? Mark.POINTS : Mark.LINE,
                        "law",
                        1,
                        at,
                        Arrays.stream(at).map(t -> Math.exp(law.logDensity(t))).toArray()));
              }
              return Parts.panel(
                  name,
                  name,
                  "density",
                  bars,
                  options
                      .density()
                      .map(
                          text ->
                              run.use(Language.class)
                                  .formula(text, Scope.empty(), run)
                                  .univariate())
                      .map(
                          f ->
                              Layer.of(
                                  Mark.LINE,
                                  options.density().get(),
                                  1,
                                  x,
                                  Arrays.stream(x).map(f::value).toArray()))
                      .orElseGet(() -> Parts.smoothed("kernel estimate", 1, values, x)));
            },
            run);
  }
}

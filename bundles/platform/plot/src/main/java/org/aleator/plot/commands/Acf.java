package org.aleator.plot.commands;

import java.util.Arrays;
import org.aleator.api.Command;
import org.aleator.api.InputException;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.plot.Figure.Layer;
import org.aleator.api.plot.Figure.Mark;
import org.aleator.kernels.Moments;
import org.aleator.kernels.Vectors;
import org.aleator.plot.figures.Parts;
import org.osgi.service.component.annotations.Component;

/** Autocorrelations, with divisor n at every lag, as R's acf has them. */
@Component
@Command(
    name = "plot:acf",
    summary = "Draw a series' autocorrelations",
    example = "examples/data/patients.csv --columns days --plot acf.svg")
public final class Acf implements Operation<Acf.Options> {
  public record Options(
      Columns source,
      @Option(value = "The greatest lag", byDefault = "30", min = 1, max = 100_000) int maxLag) {}

  @Override
  public Object run(Options options, Run run) {
    return options
        .source()
        .each(
            (name, values) -> {
              int n = values.length;
              if (n < options.source().data().rowCount()) {
                throw new InputException(
                    "The column "
                        + name
                        + " has missing values, and leaving them out would shift the lags. Fill them, or filter the table.");
              }
              Moments moments = Moments.of(values, n);
              double[] centred = Arrays.stream(values).map(x -> x - moments.mean()).toArray();
              double[] lags = Parts.counting(Math.min(options.maxLag(), n - 1));
              double[] r =
                  Arrays.stream(lags)
                      .map(
                          lag ->
                              Vectors.dot(centred, 0, centred, (int) lag, n - (int) lag)
                                  / moments.squares())
                      .toArray();
              double noise = 1.96 / Math.sqrt(n);
              return Parts.panel(
                  name,
                  "lag",
                  "autocorrelation",
                  Layer.of(Mark.POINTS, "", 0, lags, r),
                  Parts.strokes("", 0, lags, new double[r.length], r),
                  new Layer(
                      Mark.BAND,
                      "95% for independent values",
                      -1,
                      new double[] {0, lags.length + 1},
                      new double[] {-noise, -noise},
                      new double[] {noise, noise}));
            },
            run);
  }
}

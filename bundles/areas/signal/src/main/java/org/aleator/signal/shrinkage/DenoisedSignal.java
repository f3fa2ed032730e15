package org.aleator.signal.shrinkage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.plot.Figure;
import org.aleator.api.plot.Figure.Layer;
import org.aleator.api.plot.Figure.Mark;
import org.aleator.api.plot.Illustrated;
import org.aleator.api.result.Detail;
import org.aleator.api.result.Inline;
import org.aleator.api.result.Outcome;
import org.aleator.api.result.Presentation;
import org.aleator.api.result.Tables;
import org.aleator.api.result.Tabulated;
import org.aleator.api.result.Unlisted;
import org.aleator.api.result.Verdict;
import org.aleator.api.signal.Shrinkage;
import org.apache.commons.numbers.gamma.InverseErf;

/**
 * A denoised signal.
 *
 * @param threshold a number, or one for each coefficient
 */
public record DenoisedSignal(
    Object threshold,
    double sigma,
    @Inline BeforeAndAfter outcome,
    @Detail HalfNormal halfNormal,
    @Unlisted Shrinkage.Denoised subject)
    implements Outcome, Tabulated, Illustrated, Presentation<Shrinkage.Denoised> {
  /**
   * The sorted sizes of the coefficients against the quantiles of |Z|. Noise lies on a line of
   * slope sigma.
   */
  public record HalfNormal(double[] quantile, double[] size) {}

  /** Beside the original. */
  public static DenoisedSignal of(Matrix signal, Shrinkage.Denoised denoised) {
    double[] thresholds = denoised.thresholds();
    return new DenoisedSignal(
        thresholds.length == 1 ? (Object) thresholds[0] : thresholds,
        denoised.sigma(),
        BeforeAndAfter.of(signal, denoised.reconstruction()),
        halfNormal(denoised.reconstruction().coefficients().values()),
        denoised);
  }

  private static HalfNormal halfNormal(double[] c) {
    int n = c.length - 1;
    return new HalfNormal(
        IntStream.range(0, n)
            .mapToDouble(i -> Math.sqrt(2) * InverseErf.value((i + 0.5) / n))
            .toArray(),
        Arrays.stream(c).skip(1).map(Math::abs).sorted().toArray());
  }

  @Override
  public Verdict verdict() {
    return subject.reconstruction().verdict();
  }

  @Override
  public Tables tables() {
    return outcome
        .tables()
        .detail(
            "half_normal",
            () ->
                Table.of(
                    Column.of("quantile", halfNormal.quantile()),
                    Column.of("size", halfNormal.size())));
  }

  @Override
  public Optional<Figure> figure() {
    List<Figure.Panel> panels = new ArrayList<>(outcome.panels());
    panels.add(
        Figure.Panel.of(
            "Half-normal plot",
            "half-normal quantile",
            "size of coefficient",
            Layer.of(Mark.POINTS, "", 0, halfNormal.quantile(), halfNormal.size())));
    return Optional.of(new Figure(2, panels));
  }
}

package org.aleator.signal.shrinkage;

import java.util.Optional;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.plot.Figure;
import org.aleator.api.plot.Illustrated;
import org.aleator.api.result.Detail;
import org.aleator.api.result.Inline;
import org.aleator.api.result.Outcome;
import org.aleator.api.result.Presentation;
import org.aleator.api.result.Tables;
import org.aleator.api.result.Tabulated;
import org.aleator.api.result.Verdict;
import org.aleator.api.signal.Shrinkage;
import org.aleator.kernels.Vectors;

/**
 * A signal rebuilt from some coefficients. The energy is the share of the sum of squares that is
 * kept.
 */
public record CompressedSignal(
    @Inline BeforeAndAfter outcome, double energy, @Detail int[] positions)
    implements Outcome, Tabulated, Illustrated, Presentation<Shrinkage.Reconstruction> {
  /** Beside the original. */
  public static CompressedSignal of(Matrix signal, Shrinkage.Reconstruction rebuilt) {
    double[] c = rebuilt.coefficients().values();
    double total = Vectors.dot(c, c);
    return new CompressedSignal(
        BeforeAndAfter.of(signal, rebuilt),
        total == 0 ? 1 : Vectors.dot(rebuilt.kept(), rebuilt.kept()) / total,
        rebuilt.positions());
  }

  @Override
  public Shrinkage.Reconstruction subject() {
    return outcome.after();
  }

  @Override
  public Verdict verdict() {
    return subject().verdict();
  }

  @Override
  public Tables tables() {
    return outcome.tables();
  }

  @Override
  public Optional<Figure> figure() {
    return Optional.of(new Figure(outcome.panels().size(), outcome.panels()));
  }
}

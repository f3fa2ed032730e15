package org.aleator.data.correlation;

import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.data.Column;
import org.aleator.api.data.CorrelationCoefficient;
import org.aleator.data.shaping.Levels;
import org.osgi.service.component.annotations.Component;

/** Pearson's correlation of the ranks, where ties share the mean of theirs. */
@Component
@Algorithm(name = "spearman", summary = "The correlation of the ranks")
public final class Spearman implements CorrelationCoefficient {
  @Override
  public double of(double[] x, double[] y, Run run) {
    return new Pearson()
        .of(Levels.of(Column.of("x", x)).midranks(), Levels.of(Column.of("y", y)).midranks(), run);
  }
}

package org.aleator.mcmc.reports;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.mcmc.PerfectSampler;
import org.aleator.api.plot.Figure;
import org.aleator.api.plot.Illustrated;
import org.aleator.api.plot.Panels;
import org.aleator.api.result.Estimates;
import org.aleator.api.result.Inline;
import org.aleator.api.result.Presentation;
import org.aleator.api.result.Tables;
import org.aleator.api.result.Tabulated;
import org.aleator.api.result.Unlisted;
import org.apache.commons.numbers.gamma.InverseErfc;

/** Exact draws of a finite chain or of the Ising model. */
public sealed interface PerfectDrawsReport extends Tabulated, Illustrated {
  /** The draws of a finite chain. */
  record States(@Inline PerfectSampler.StateDraws subject, @Unlisted double level)
      implements PerfectDrawsReport, Presentation<PerfectSampler.StateDraws> {
    /**
     * Wilson's intervals stay within 0 and 1, and have a width for a state that was never drawn.
     */
    private Table estimates() {
      double[] p = subject.estimate();
      double shrink = 2 * Math.pow(InverseErfc.value(1 - level), 2) / subject.values().length;
      double[] lower = new double[p.length];
      double[] upper = new double[p.length];
      for (int i = 0; i < p.length; i++) {
        double reach = Math.sqrt(shrink * (p[i] * (1 - p[i]) + shrink / 4));
        lower[i] = p[i] == 0 ? 0 : (p[i] + shrink / 2 - reach) / (1 + shrink);
        upper[i] = p[i] == 1 ? 1 : (p[i] + shrink / 2 + reach) / (1 + shrink);
      }
      return Estimates.of(
              IntStream.rangeClosed(1, p.length).mapToObj(state -> "p[" + state + "]").toList(), p)
          .se(subject.se())
          .intervals(lower, upper)
          .table();
    }

    @Override
    public Tables tables() {
      return Tables.none()
          .shown("estimates", estimates())
          .detail("draws", () -> Table.of(Column.of("values", subject.values())))
          .main("draws");
    }

    @Override
    public Optional<Figure> figure() {
      return Optional.of(
          new Figure(1, List.of(Panels.estimates("The share of each state", estimates()))));
    }
  }

  /** The draws of the Ising model. */
  record Spins(@Inline PerfectSampler.SpinDraws subject, @Unlisted double level)
      implements PerfectDrawsReport, Presentation<PerfectSampler.SpinDraws> {
    @Override
    public Tables tables() {
      return Tables.none()
          .shown("estimates", MonteCarloTables.estimates(subject.averages(), level))
          .detail("sites", () -> MonteCarloTables.sites(subject.state()))
          .detail("draws", () -> MonteCarloTables.series("draw", subject.draws()))
          .main("sites");
    }

    @Override
    public Optional<Figure> figure() {
      return Optional.of(
          Figure.stacked(List.of(MonteCarloTables.lattice("The last state", subject.state()))));
    }
  }
}

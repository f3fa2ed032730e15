package org.aleator.hypothesis.counts;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.aleator.api.Algorithm;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.bootstrap.SignificanceProblem.Alternative;
import org.aleator.api.hypothesis.ContingencyTable;
import org.aleator.api.hypothesis.TableTest;
import org.aleator.api.hypothesis.TestResult;
import org.aleator.api.hypothesis.TestSettings;
import org.aleator.hypothesis.laws.NullLaws;
import org.osgi.service.component.annotations.Component;

/**
 * The test given both margins. The p-value is the chance of all tables that are no likelier than
 * the one seen. For 2 by 2 the statistic is the first cell, and the odds ratio is that of greatest
 * conditional likelihood. For a larger table it is the chance of the table seen.
 */
@Component
@Algorithm(name = "fisher", summary = "The exact test given both margins")
public final class FisherExact implements TableTest {
  private static final double MOST_VALUES = 2e7;

  @Override
  public TestResult test(ContingencyTable table, TestSettings settings, Run run) {
    return CountTables.independence(
        table,
        settings,
        run,
        (counts, expected) -> {
          if (counts.values().length == 4) {
            return twoByTwo(counts.values(), settings, run);
          }
          TableNetwork network = new TableNetwork(counts, run);
          return TestResult.of(
              CountTables.INDEPENDENCE, settings, network.chanceSeen(), network.pValue(), "exact");
        });
  }

  private static TestResult twoByTwo(double[] cells, TestSettings settings, Run run) {
    FirstCell law = FirstCell.of(cells, run);
    int seen = law.seen();
    double[] mass = law.mass(0);
    double p =
        settings.alternative() == Alternative.TWO_SIDED
            ? Math.min(
                1,
                IntStream.range(0, mass.length)
                    .filter(k -> law.logs()[k] <= 1e-7)
                    .mapToDouble(k -> mass[k])
                    .sum())
            : NullLaws.exact(mass, seen, settings);
    boolean least = seen == 0;
    boolean greatest = seen == mass.length - 1;
    double estimate =
        least
            ? 0
            : greatest
                ? Double.POSITIVE_INFINITY
                : law.oddsWhere(
                    at -> IntStream.range(0, at.length).mapToDouble(k -> (k - seen) * at[k]).sum());
    double lower =
        least ? 0 : law.oddsWhere(at -> Arrays.stream(at, seen, at.length).sum() - settings.tail());
    double upper =
        greatest
            ? Double.POSITIVE_INFINITY
            : law.oddsWhere(at -> settings.tail() - Arrays.stream(at, 0, seen + 1).sum());
    return TestResult.of(CountTables.INDEPENDENCE, settings, cells[0], p, "exact")
        .with(
            TestResult.Effect.of("odds ratio", estimate)
                .within(
                    "conditional",
                    settings.interval(lower, upper, CountTables.POSITIVE),
                    settings.level()));
  }

  /**
   * The noncentral hypergeometric law of the first cell.
   *
   * @param logs for each possible count from the least on: the log of its chance over that of the
   *     count seen
   * @param seen the place of that count
   */
  private record FirstCell(double[] logs, int seen, Run run) {
    static FirstCell of(double[] cells, Run run) {
      double down = Math.min(cells[0], cells[3]);
      double up = Math.min(cells[1], cells[2]);
      if (down + up > MOST_VALUES) {
        throw new InputException(
            "These counts are too large for the exact test, and do not need it. Use --method chi-square.");
      }
      int seen = (int) down;
      double[] logs = new double[seen + (int) up + 1];
      IntToDoubleFunction rise =
          shift ->
              Math.log(
                  (cells[1] - shift)
                      * (cells[2] - shift)
                      / ((cells[0] + shift + 1) * (cells[3] + shift + 1)));
      for (int k = seen + 1; k < logs.length; k++) {
        logs[k] = logs[k - 1] + rise.applyAsDouble(k - 1 - seen);
      }
      for (int k = seen - 1; k >= 0; k--) {
        logs[k] = logs[k + 1] - rise.applyAsDouble(k - seen);
      }
      return new FirstCell(logs, seen, run);
    }

    double[] mass(double logOdds) {
      run.checkpoint();
      double[] mass = new double[logs.length];
      Arrays.setAll(mass, k -> logs[k] + (k - seen) * logOdds);
      double top = Arrays.stream(mass).max().orElseThrow();
      Arrays.setAll(mass, k -> Math.exp(mass[k] - top));
      double total = Arrays.stream(mass).sum();
      Arrays.setAll(mass, k -> mass[k] / total);
      return mass;
    }

    /** The odds ratio at which a function of the law, which rises with it, is zero. */
    double oddsWhere(ToDoubleFunction<double[]> rising) {
      double low = -128;
      double high = 128;
      for (int i = 0; i < 52; i++) {
        double middle = (low + high) / 2;
        if (rising.applyAsDouble(mass(middle)) < 0) {
          low = middle;
        } else {
          high = middle;
        }
      }
      return Math.exp((low + high) / 2);
    }
  }
}

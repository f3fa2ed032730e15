package org.aleator.api.facade;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.aleator.api.InputException;
import org.aleator.api.bootstrap.BootstrapEstimate;
import org.aleator.api.bootstrap.JackknifeEstimate;
import org.aleator.api.bootstrap.Significance;
import org.aleator.api.data.Column;
import org.aleator.api.data.Statistic;
import org.aleator.api.data.Table;
import org.aleator.api.result.Interval;
import org.aleator.api.result.Result;
import org.aleator.api.result.Status;

/** Resampling, as the {@code bootstrap} commands do it. */
public final class Bootstrap extends Request<Bootstrap> {
  Bootstrap(Call call) {
    super(call, Bootstrap::new);
  }

  /** A statistic of a sample. The function may be called from several threads at once. */
  public Resampling of(double[] sample, ToDoubleFunction<double[]> statistic) {
    return of(Table.of(Column.of("value", sample.clone())), Statistic.ofColumn("value", statistic));
  }

  /** A statistic of a table's rows. */
  public Resampling of(Table data, Statistic statistic) {
    return new Resampling(call.with("data", data).with("stat", statistic));
  }

  /**
   * A statistic that is written as a formula, such as {@code "cor(age, days)"}, or as a command.
   */
  public Resampling of(Table data, String statistic) {
    return new Resampling(call.with("data", data).with("stat", statistic));
  }

  /** A statistic that is yet to be resampled. */
  public static final class Resampling extends Request<Resampling> {
    private Resampling(Call call) {
      super(call, Resampling::new);
    }

    /** With so many replicates. */
    public Resampling replicates(int count) {
      return option("replicates", count);
    }

    /** With the rows resampled within each level of this column. */
    public Resampling strata(String column) {
      return option("strata", column);
    }

    /** With whole groups of rows resampled, as this column marks them. */
    public Resampling groups(String column) {
      return option("group", column);
    }

    /** The bias-corrected and accelerated interval. */
    public Interval bca(double level) {
      return interval("bca", level);
    }

    /** The percentile interval. */
    public Interval percentile(double level) {
      return interval("percentile", level);
    }

    /** The interval by the named method, for a statistic of one value. */
    public Interval interval(String method, double level) {
      Result<?> result = call.with("interval", method).with("level", level).result("bootstrap:ci");
      List<BootstrapEstimate.Term> terms = ((BootstrapEstimate) result.answer()).terms();
      if (terms.size() != 1) {
        throw new InputException(
            "The statistic has "
                + terms.size()
                + " values. Ask for estimate(), which has an interval for each.");
      }
      return terms
          .get(0)
          .intervals()
          .getOrDefault(method, Optional.empty())
          .orElseGet(
              () -> {
                List<String> reasons =
                    new ArrayList<>(List.of("The " + method + " interval is undefined."));
                reasons.addAll(result.warnings());
                return (Interval) result.with(Status.UNDEFINED, reasons).answer();
              });
    }

    /** The estimate with its standard error, its bias and the usual intervals. */
    public BootstrapEstimate estimate(double level) {
      return call.with("level", level).answer("bootstrap:ci", BootstrapEstimate.class);
    }

    /** The jackknife's standard error and bias. */
    public JackknifeEstimate jackknife() {
      return call.answer("bootstrap:jackknife", JackknifeEstimate.class);
    }

    /** The test that the statistic does not depend on how this column is matched to the rows. */
    public Significance permutationTest(String column) {
      return call.with("method", "permutation")
          .with("group", column)
          .answer("bootstrap:test", Significance.class);
    }
  }
}

package org.aleator.hypothesis.laws;

import java.util.Arrays;
import org.aleator.api.Run;
import org.aleator.api.data.Column;
import org.aleator.api.hypothesis.TestSettings;
import org.aleator.api.result.Interval;
import org.aleator.api.variates.Distribution;
import org.aleator.api.variates.Family;

/** The continuous laws to which statistics are referred. */
public final class NullLaws {
  /** The range of a difference. */
  public static final Interval LINE =
      new Interval(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

  private NullLaws() {}

  /** The standard normal law. */
  public static Distribution normal(Run run) {
    return run.use(Family.class, "normal").of(0, 1);
  }

  /** Student's law. */
  public static Distribution student(double df, Run run) {
    return run.use(Family.class, "student_t").of(df, 0, 1);
  }

  /** The upper tail of the chi-square law. */
  public static double upperChiSquare(double x, double df, Run run) {
    return run.use(Family.class, "chi_square").of(df).survival(x);
  }

  /** The upper tail of the F law, by way of the beta. */
  public static double upperF(double f, double above, double below, Run run) {
    return run.use(Family.class, "beta").of(below / 2, above / 2).cdf(below / (below + above * f));
  }

  /** The p-value of a statistic with a continuous law. */
  public static double pValue(double statistic, Distribution law, TestSettings settings) {
    return settings.pValue(law.cdf(statistic), law.survival(statistic));
  }

  /** The p-value of a count from its normal approximation, with half a step towards its mean. */
  public static double corrected(double excess, double sd, TestSettings settings, Run run) {
    return settings.pValue(
        normal(run).cdf((excess + 0.5) / sd), normal(run).survival((excess - 0.5) / sd));
  }

  /** The p-value of a whole number, from the chance of each from 0 on. */
  public static double exact(double[] mass, int seen, TestSettings settings) {
    return settings.pValue(
        Arrays.stream(mass, 0, seen + 1).sum(), Arrays.stream(mass, seen, mass.length).sum());
  }

  /** A number as a sentence gives it. */
  public static String written(double value) {
    return String.valueOf(Column.of("", value).cell(0));
  }
}

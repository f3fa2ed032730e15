package org.aleator.hypothesis.shape;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.aleator.api.Algorithm;
import org.aleator.api.InputException;
import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.aleator.api.hypothesis.DistributionTest;
import org.aleator.api.hypothesis.Samples;
import org.aleator.api.hypothesis.TestResult;
import org.aleator.api.hypothesis.TestSettings;
import org.aleator.api.plot.Figure.Layer;
import org.aleator.api.plot.Figure.Mark;
import org.aleator.api.plot.Figure.Panel;
import org.aleator.api.variates.Distribution;
import org.aleator.hypothesis.laws.NullLaws;
import org.aleator.hypothesis.laws.SampleMean;
import org.osgi.service.component.annotations.Component;

/**
 * The squared correlation of a sample with the best weights for normal order statistics. The
 * constants are Royston's.
 */
@Component(property = Kind.DEFAULT)
@Algorithm(
    name = "shapiro-wilk",
    summary = "Tests whether a sample is normal, with any mean and variance",
    literature = "Royston (1992)")
public final class ShapiroWilk implements DistributionTest {
  private static final int MOST = 5000;

  @Override
  public TestResult test(
      Samples samples, Optional<Distribution> law, TestSettings settings, Run run) {
    if (law.isPresent() || samples.values().size() != 1) {
      throw new InputException(
          "The Shapiro-Wilk test takes one sample and no --dist. Use --method kolmogorov-smirnov.");
    }
    settings.requireTwoSided("The Shapiro-Wilk test");
    double[] x = Arrays.stream(samples.values().get(0)).sorted().toArray();
    int n = x.length;
    if (n < 3 || n > MOST) {
      throw new InputException(
          "The Shapiro-Wilk p-value is known for 3 to "
              + MOST
              + " values, and there are "
              + n
              + ".");
    }
    Distribution normal = NullLaws.normal(run);
    double[] scores =
        IntStream.range(0, n).mapToDouble(i -> normal.quantile((i + 0.625) / (n + 0.25))).toArray();
    String hypothesis = "The values of " + samples.names().get(0) + " are normal.";
    TestResult result = TestResult.undefined(hypothesis, settings, "All the values are the same.");
    if (x[0] < x[n - 1]) {
      double[] z = Arrays.stream(x).map(value -> (value - x[n / 2]) / (x[n - 1] - x[0])).toArray();
      double[] a = weights(scores);
      double w =
          Math.min(
              1,
              Math.pow(IntStream.range(0, n).mapToDouble(i -> a[i] * z[i]).sum(), 2)
                  / SampleMean.of(z).squares());
      result =
          TestResult.of(
              hypothesis,
              settings,
              w,
              pValue(w, n, normal),
              n == 3 ? "exact" : "Royston's approximation");
    }
    return result.about(
        n,
        samples.omitted(),
        () ->
            Panel.of(
                "Against the normal law",
                "normal quantile",
                samples.names().get(0),
                Layer.of(Mark.POINTS, "", 0, scores, x)));
  }

  /** The normal scores with length 1, the outer one or two at each end corrected. */
  private static double[] weights(double[] m) {
    int n = m.length;
    double squares = Arrays.stream(m).map(value -> value * value).sum();
    double u = 1 / Math.sqrt(n);
    double[] corrections = {
      polynomial(u, 0, 0.221157, -0.147981, -2.071190, 4.434685, -2.706056),
      polynomial(u, 0, 0.042981, -0.293762, -1.752461, 5.682633, -3.582633)
    };
    int outer = n == 3 ? 0 : n > 5 ? 2 : 1;
    double[] a = new double[n];
    double rest = squares;
    double share = 1;
    for (int k = 0; k < outer; k++) {
      a[n - 1 - k] = m[n - 1 - k] / Math.sqrt(squares) + corrections[k];
      a[k] = -a[n - 1 - k];
      rest -= 2 * m[k] * m[k];
      share -= 2 * a[k] * a[k];
    }
    for (int i = outer; i < n - outer; i++) {
      a[i] = m[i] * Math.sqrt(share / rest);
    }
    return a;
  }

  private static double pValue(double w, int n, Distribution normal) {
    if (n == 3) {
      return Math.max(0, Math.min(1, 6 / Math.PI * (Math.asin(Math.sqrt(w)) - Math.PI / 3)));
    }
    double y = Math.log1p(-w);
    if (n > 11) {
      double size = Math.log(n);
      return normal.survival(
          (y - polynomial(size, -1.5861, -0.31082, -0.083751, 0.0038915))
              / Math.exp(polynomial(size, -0.4803, -0.082676, 0.0030302)));
    }
    double gamma = 0.459 * n - 2.273;
    return y >= gamma
        ? 0
        : normal.survival(
            (-Math.log(gamma - y) - polynomial(n, 0.5440, -0.39978, 0.025054, -0.0006714))
                / Math.exp(polynomial(n, 1.3822, -0.77857, 0.062767, -0.0020322)));
  }

  private static double polynomial(double x, double... coefficients) {
    double value = 0;
    for (int k = coefficients.length - 1; k >= 0; k--) {
      value = value * x + coefficients[k];
    }
    return value;
  }
}

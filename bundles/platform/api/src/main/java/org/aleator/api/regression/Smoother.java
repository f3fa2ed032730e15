package org.aleator.api.regression;

import java.util.function.DoubleSupplier;
import java.util.function.Function;
import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.osgi.annotation.versioning.ConsumerType;

/** Smooths a scatter plot. */
@ConsumerType
@Kind(name = "smoother", summary = "Smooths y against x", byDefault = "loess")
public interface Smoother {
  /**
   * Settles the amount of smoothing, from the data if no option gives it. The x do not fall, and
   * are not all equal.
   */
  Tuned tune(double[] x, double[] y, Run run);

  /**
   * A linear smoother for fixed x. It is valid until the job ends.
   *
   * @param parameter the name of the amount of smoothing
   * @param amount its value
   * @param smooth fits a response
   * @param df works out the trace of the smoother's matrix
   */
  record Tuned(
      String parameter, double amount, Function<double[], Smooth> smooth, DoubleSupplier df) {}

  /** The fit at each x, and the curve that predicts elsewhere. */
  record Smooth(double[] fitted, Curve curve) {}
}

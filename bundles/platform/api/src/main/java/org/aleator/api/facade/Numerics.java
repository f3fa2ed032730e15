package org.aleator.api.facade;

import org.aleator.api.function.UnivariateFunction;
import org.aleator.api.numerics.Derivative;
import org.aleator.api.numerics.SampleMoments;
import org.aleator.api.numerics.Sum;
import org.aleator.api.result.Fields;

/** Careful arithmetic, as the {@code numerics} commands do it. */
public final class Numerics extends Request<Numerics> {
  Numerics(Call call) {
    super(call, Numerics::new);
  }

  /** The sum, with its rounding error. */
  public Sum sum(double... x) {
    return call.with("x", (Object) x).answer("numerics:sum", Sum.class);
  }

  /** The mean, the variance, the skewness and the kurtosis. One that is undefined is NaN. */
  public SampleMoments moments(double... x) {
    Fields moments = call.with("x", (Object) x).result("numerics:moments").fields();
    return new SampleMoments(
        (int) moments.number("count"),
        moments.number("mean"),
        moments.number("variance"),
        moments.number("sd"),
        moments.number("skewness"),
        moments.number("kurtosis"));
  }

  /** The derivative at a point. The method is {@code richardson} unless another is named. */
  public Derivative derivative(UnivariateFunction f, double at) {
    Call stated =
        call.arguments().get("method").isEmpty() ? call.with("method", "richardson") : call;
    return stated.with("f", f).with("at", at).answer("numerics:derivative", Derivative.class);
  }

  /** The values at some points of the curve through the knots (x, y). */
  public double[] interpolate(double[] x, double[] y, double... at) {
    return call.with("x", (Object) x)
        .with("y", (Object) y)
        .with("at", (Object) at)
        .result("numerics:interpolate")
        .fields()
        .numbers("value");
  }
}

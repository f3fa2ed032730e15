package org.aleator.variates.standard;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import org.aleator.api.result.Interval;
import org.aleator.api.rng.RandomStream;
import org.aleator.api.variates.Distribution;
import org.aleator.api.variates.Law;
import org.aleator.numerical.special.LogArithmetic;
import org.aleator.variates.numerics.QuantileSearch;
import org.jspecify.annotations.Nullable;

/**
 * A family's member: a standard law, moved and stretched, with every edge seen to. A discrete law
 * is never moved.
 */
public record LocationScaleLaw(Law.Member named, StandardLaw law, double location, double scale)
    implements Distribution {
  @Override
  public Optional<Law.Member> member() {
    return Optional.of(new Law.Member(named.family(), named.parameters().clone()));
  }

  private double standardised(double x) {
    return law.isDiscrete() ? Math.floor(x) : (x - location) / scale;
  }

  /**
   * The law of -X, if the support ends near 0 and x is near that end. Measured from the other end,
   * such a point would lose its digits.
   */
  private @Nullable LocationScaleLaw mirror(double x) {
    double end = location + scale;
    return Math.max(Math.abs(x), Math.abs(end)) < 1e-3 * scale
        ? law.mirrored().map(other -> new LocationScaleLaw(named, other, -end, scale)).orElse(null)
        : null;
  }

  @Override
  public double logDensity(double x) {
    LocationScaleLaw mirror = mirror(x);
    if (mirror != null) {
      return mirror.logDensity(-x);
    }
    double z = standardised(x);
    boolean possible =
        Double.isFinite(z)
            && (law.support().contains(z) || law.isPeriodic())
            && (!law.isDiscrete() || z == x);
    return possible
        ? law.logDensity(z) - Math.log(scale)
        : Double.isNaN(x) ? x : LogArithmetic.ZERO;
  }

  /** A tail's function inside the support, and its values below and above. */
  private double tail(double x, DoubleUnaryOperator inside, double below, double above) {
    double z = standardised(x);
    if (z < law.support().lower() || (z == law.support().lower() && !law.isDiscrete())) {
      return below;
    }
    return z >= law.support().upper() ? above : Double.isNaN(z) ? z : inside.applyAsDouble(z);
  }

  @Override
  public double cdf(double x) {
    return tail(x, law::cdf, 0, 1);
  }

  @Override
  public double survival(double x) {
    LocationScaleLaw mirror = mirror(x);
    return mirror != null ? mirror.cdf(-x) : tail(x, law::survival, 1, 0);
  }

  @Override
  public double logCdf(double x) {
    LocationScaleLaw mirror = mirror(x);
    return mirror != null ? mirror.logSurvival(-x) : tail(x, law::logCdf, LogArithmetic.ZERO, 0);
  }

  @Override
  public double logSurvival(double x) {
    LocationScaleLaw mirror = mirror(x);
    return mirror != null ? mirror.logCdf(-x) : tail(x, law::logSurvival, 0, LogArithmetic.ZERO);
  }

  @Override
  public double quantile(double p) {
    QuantileSearch.check(p);
    return location
        + scale
            * (p == 0 ? law.support().lower() : p == 1 ? law.support().upper() : law.quantile(p));
  }

  @Override
  public double upperQuantile(double p) {
    QuantileSearch.check(p);
    double x = p == 0 || p == 1 ? quantile(1 - p) : location + scale * law.upperQuantile(p);
    LocationScaleLaw mirror = mirror(x);
    return mirror != null ? 0 - mirror.quantile(p) : x;
  }

  @Override
  public void quantiles(double[] p, double[] out, int count) {
    for (int i = 0; i < count; i++) {
      if (!(p[i] > 0 && p[i] < 1)) {
        Distribution.super.quantiles(p, out, count);
        return;
      }
    }
    law.quantiles(p, out, count);
    place(out, count);
  }

  @Override
  public double mean() {
    return location + scale * law.mean();
  }

  @Override
  public double variance() {
    return scale * scale * law.variance();
  }

  @Override
  public Interval support() {
    return new Interval(quantile(0), quantile(1));
  }

  @Override
  public boolean isDiscrete() {
    return law.isDiscrete();
  }

  @Override
  public double draw(RandomStream stream) {
    return stream.isQuasiRandom()
        ? quantile(stream.uniform())
        : location + scale * law.draw(stream);
  }

  @Override
  public void draw(RandomStream stream, double[] out, int count) {
    if (stream.isQuasiRandom()) {
      Distribution.super.draw(stream, out, count);
    } else {
      law.draw(stream, out, count);
      place(out, count);
    }
  }

  private void place(double[] x, int count) {
    if (location != 0 || scale != 1) {
      for (int i = 0; i < count; i++) {
        x[i] = location + scale * x[i];
      }
    }
  }

  @Override
  public String toString() {
    return Arrays.stream(named.parameters())
        .mapToObj(Double::toString)
        .collect(Collectors.joining(", ", named.family() + "(", ")"));
  }
}

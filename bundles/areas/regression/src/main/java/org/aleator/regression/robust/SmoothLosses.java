package org.aleator.regression.robust;

import java.util.Arrays;
import java.util.Optional;
import org.aleator.api.Algorithm;
import org.aleator.api.Kind;
import org.aleator.api.Option;
import org.aleator.api.regression.Loss;
import org.aleator.api.regression.RobustLoss;
import org.osgi.service.component.annotations.Component;

/** The losses of M-estimation. */
public final class SmoothLosses {
  private SmoothLosses() {}

  /** Quadratic up to k, and linear beyond. */
  @Component(property = Kind.DEFAULT)
  @Algorithm(
      name = "huber",
      summary = "Squares up to k, and absolute values beyond",
      literature = "Huber (1964)")
  public record Huber(@Option(value = "The tuning constant", above = 0) double k)
      implements RobustLoss, Loss {
    /** With 95% efficiency at the normal law. */
    public Huber() {
      this(1.345);
    }

    @Override
    public Optional<Loss> function() {
      return Optional.of(this);
    }

    @Override
    public double rho(double u) {
      return Math.abs(u) <= k ? u * u / 2 : k * (Math.abs(u) - k / 2);
    }

    @Override
    public double psi(double u) {
      return Math.max(-k, Math.min(k, u));
    }

    @Override
    public double psiPrime(double u) {
      return Math.abs(u) <= k ? 1 : 0;
    }
  }

  /** Tukey's biweight. */
  @Component
  @Algorithm(name = "bisquare", summary = "Tukey's biweight, which ignores residuals beyond k")
  public record Bisquare(@Option(value = "The tuning constant", above = 0) double k)
      implements RobustLoss, Loss {
    /** With 95% efficiency at the normal law. */
    public Bisquare() {
      this(4.685);
    }

    private double inside(double u) {
      return Math.max(0, 1 - u * u / (k * k));
    }

    @Override
    public Optional<Loss> function() {
      return Optional.of(this);
    }

    @Override
    public double rho(double u) {
      return k * k / 6 * (1 - Math.pow(inside(u), 3));
    }

    @Override
    public double psi(double u) {
      return u * inside(u) * inside(u);
    }

    @Override
    public double psiPrime(double u) {
      return inside(u) * (5 * inside(u) - 4);
    }
  }

  /** abs(u)^p / p, rounded off within 1e-8 of 0 so that its weights are finite. */
  @Component
  @Algorithm(name = "lp", summary = "A power of the absolute residuals")
  public record Power(@Option(value = "The power", min = 1, max = 50) double p)
      implements RobustLoss, Loss {
    /** Between absolute values and squares. */
    public Power() {
      this(1.5);
    }

    @Override
    public Optional<Loss> function() {
      return Optional.of(this);
    }

    @Override
    public Optional<Solver> solver() {
      return p == 1 ? new ExtremeLosses.Absolute().solver() : Optional.empty();
    }

    @Override
    public double objective(double[] residuals, double scale) {
      return Arrays.stream(residuals).map(r -> Math.pow(Math.abs(r), p)).sum();
    }

    @Override
    public boolean hasStandardErrors() {
      return p >= 2;
    }

    @Override
    public double rho(double u) {
      return Math.pow(u * u + 1e-16, p / 2) / p;
    }

    @Override
    public double psi(double u) {
      return u * Math.pow(u * u + 1e-16, p / 2 - 1);
    }

    @Override
    public double psiPrime(double u) {
      return ((p - 1) * u * u + 1e-16) * Math.pow(u * u + 1e-16, p / 2 - 2);
    }
  }
}

package org.aleator.regression.reweighted;

import org.aleator.api.regression.Loss;

/** The losses of M-estimation. */
public final class Losses {
  private Losses() {}

  /** Quadratic up to k, and linear beyond (Huber, 1964). */
  public record Huber(double k) implements Loss {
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

  /** Tukey's biweight, which is constant beyond k. */
  public record Bisquare(double k) implements Loss {
    private double inside(double u) {
      return Math.max(0, 1 - u * u / (k * k));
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
  public record Power(double p) implements Loss {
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

package org.aleator.regression.penalties;

import org.aleator.api.regression.Penalty;

/** A penalty that gives a share of lambda to a part that selects, and the rest to a ridge. */
interface MixedPenalty extends Penalty {
  /** The share that selects. */
  double alpha();

  /** A size with the sign of z, and never minus zero. */
  static double signed(double size, double z) {
    return size == 0 ? 0 : Math.copySign(size, z);
  }

  /** The soft threshold. */
  static double soft(double z, double threshold) {
    return Math.max(0, Math.abs(z) - threshold);
  }

  @Override
  default double value(double b, double lambda) {
    return lambda * (alpha() * Math.abs(b) + (1 - alpha()) * b * b / 2);
  }

  @Override
  default double shrink(double z, double c, double lambda) {
    return signed(soft(z, alpha() * lambda) / (c + (1 - alpha()) * lambda), z);
  }

  @Override
  default double entry(double z, double c) {
    return Math.abs(z) / Math.max(alpha(), 1e-3);
  }

  @Override
  default double threshold(double lambda) {
    return alpha() * lambda;
  }

  @Override
  default double ridgeShare() {
    return 1 - alpha();
  }
}

package org.aleator.api.variates;

import java.util.List;
import java.util.Optional;
import org.aleator.api.InputException;
import org.aleator.api.Kind;
import org.aleator.api.rng.RandomStream;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A family of distributions. Its name, say {@code gamma}, enters the language: {@code x ~ gamma(2,
 * 1)}, {@code gamma_lpdf}, {@code gamma_cdf}, {@code gamma_lcdf} and {@code gamma_lccdf}.
 */
@ConsumerType
@Kind(name = "distribution", summary = "A family of probability distributions")
public interface Family {
  /** The parameters, in Stan's order where Stan has the family. */
  List<Parameter> parameters();

  /**
   * The member with these parameters.
   *
   * @throws InputException that names an invalid parameter with its value; see {@link
   *     Parameter#check}
   */
  Distribution of(double... parameters);

  /**
   * The log density as a formula in {@code x} and the parameters' names, for valid parameters and
   * any x. With it, gradients are exact and columns use the SIMD kernels; without, they are
   * differences.
   */
  default Optional<String> logDensityFormula() {
    return Optional.empty();
  }

  /** Fills the first count places with draws, the i-th with the parameters {@code [.][i]}. */
  default void draw(double[][] parameters, RandomStream stream, double[] out, int count) {
    boolean invert = stream.isQuasiRandom();
    if (invert) {
      stream.uniforms(out, count);
    }
    double[] one = new double[parameters.length];
    for (int i = 0; i < count; i++) {
      for (int p = 0; p < one.length; p++) {
        one[p] = parameters[p][i];
      }
      out[i] = invert ? of(one).quantile(out[i]) : of(one).draw(stream);
    }
  }
}

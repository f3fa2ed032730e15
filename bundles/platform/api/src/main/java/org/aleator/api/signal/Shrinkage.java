package org.aleator.api.signal;

import java.util.Optional;
import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.result.Outcome;
import org.aleator.api.result.Verdict;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Rebuilds a signal from fewer or smaller coefficients in an orthonormal basis. A series is a
 * matrix of one row. A side of a length that the basis does not take is first extended by its
 * mirror image.
 */
@ConsumerType
@Kind(name = "shrinkage", summary = "Denoises and compresses signals", byDefault = "thresholding")
public interface Shrinkage {
  /**
   * Shrinks every coefficient but the constant.
   *
   * @param sigma the sd of the noise; without it, it is estimated from the finest coefficients
   * @param thresholds one, or one for each coefficient; without them, sigma sqrt(2 log n)
   * @param hard whether a coefficient above its threshold stays as it is
   */
  Denoised denoise(
      Matrix signal,
      Basis basis,
      Optional<Double> sigma,
      Optional<double[]> thresholds,
      boolean hard,
      Run run);

  /** Keeps so many of the largest coefficients; or below 1, that share of them. */
  Reconstruction keepLargest(Matrix signal, Basis basis, double keep, Run run);

  /** Keeps the coefficients at these positions, which count from 1, row after row. */
  Reconstruction keep(Matrix signal, Basis basis, int[] positions, Run run);

  /**
   * A rebuilt signal.
   *
   * @param signal the signal afterwards
   * @param coefficients those of the original signal
   * @param kept what became of each, row after row
   * @param positions those that were kept, from 1
   * @param verdict failed, if the transform overflows
   */
  record Reconstruction(
      Matrix signal, Matrix coefficients, double[] kept, int[] positions, Verdict verdict)
      implements Outcome {}

  /** A denoised signal, with the noise's sd and the thresholds that were used. */
  record Denoised(Reconstruction reconstruction, double sigma, double[] thresholds) {}
}

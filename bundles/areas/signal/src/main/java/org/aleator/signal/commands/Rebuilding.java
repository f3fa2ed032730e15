package org.aleator.signal.commands;

import java.util.Arrays;
import java.util.Optional;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.result.Detail;
import org.aleator.api.result.Verdict;
import org.aleator.api.signal.Basis;
import org.aleator.kernels.Vectors;
import org.aleator.signal.images.GreyPng;

/** The options and the answer that denoising and compression share. */
public record Rebuilding(
    Samples samples,
    @Option("The orthonormal transform") Basis transform,
    @Option("A PNG file to write the outcome to") Optional<String> imageOut) {
  /** A series is printed, and an image is not. The change is the root mean square. */
  record Answer(
      Optional<double[]> value,
      @Detail Optional<Matrix> image,
      int kept,
      int total,
      double rmsChange,
      @Detail Object original,
      @Detail Object coefficients,
      Verdict verdict) {}

  Expansion expand(Run run) {
    return Expansion.of(samples.read(run), transform, run);
  }

  Answer finish(Expansion expansion, double[] coefficients, Run run) {
    Matrix y = expansion.rebuilt(coefficients, run);
    Verdict verdict = Samples.finite(expansion.coefficients(), y);
    imageOut.filter(file -> verdict.isOk()).ifPresent(file -> GreyPng.write(y, file, run));
    double[] change = y.plus(-1, expansion.signal()).values();
    return new Answer(
        Optional.of(y.values()).filter(values -> y.rows() == 1),
        Optional.of(y).filter(image -> image.rows() > 1),
        (int) Arrays.stream(coefficients).filter(c -> c != 0).count(),
        coefficients.length,
        Math.sqrt(Vectors.dot(change, change) / change.length),
        Samples.shown(expansion.signal()),
        Samples.shown(expansion.coefficients()),
        verdict);
  }
}

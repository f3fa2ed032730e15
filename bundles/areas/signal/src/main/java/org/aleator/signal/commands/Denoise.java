package org.aleator.signal.commands;

import java.util.Optional;
import org.aleator.api.Command;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.signal.Shrinkage;
import org.aleator.signal.shrinkage.DenoisedSignal;
import org.osgi.service.component.annotations.Component;

/** Shrinks all coefficients but the constant; Donoho and Johnstone (1994). */
@Component
@Command(
    name = "signal:denoise",
    summary = "Denoise a series or a grey image by thresholding its coefficients",
    example = "--x '[1.1,0.9,1.0,1.1,5.0,5.1,4.9,5.1]'",
    parts = {"rows", "image", "original", "coefficients", "half_normal"})
public final class Denoise implements Operation<Denoise.Options> {
  public record Options(
      ShrinkageOptions rebuilding,
      @Option("One threshold, or one for each coefficient; sigma sqrt(2 log n) unless given")
          Optional<Matrix> threshold,
      @Option(
              value = "The sd of the noise; from the finest coefficients unless given",
              usedWith = "!threshold",
              min = 0)
          Optional<Double> sigma,
      @Option(value = "What becomes of a coefficient above the threshold", byDefault = "soft")
          Rule rule) {}

  /** What becomes of a coefficient above the threshold. */
  public enum Rule {
    /** It moves that far towards zero. */
    SOFT,
    /** It stays. */
    HARD
  }

  @Override
  public DenoisedSignal run(Options options, Run run) {
    Matrix signal = options.rebuilding().samples().read(run);
    Shrinkage.Denoised denoised =
        run.use(Shrinkage.class)
            .denoise(
                signal,
                options.rebuilding().transform(),
                options.sigma(),
                options.threshold().map(given -> given.requireFinite().values()),
                options.rule() == Rule.HARD,
                run);
    options.rebuilding().writeImage(denoised.reconstruction(), run);
    return DenoisedSignal.of(signal, denoised);
  }
}

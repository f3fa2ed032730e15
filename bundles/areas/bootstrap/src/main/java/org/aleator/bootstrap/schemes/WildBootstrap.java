package org.aleator.bootstrap.schemes;

import org.aleator.api.Algorithm;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.bootstrap.BootstrapProblem;
import org.aleator.api.bootstrap.BootstrapScheme;
import org.aleator.api.bootstrap.Replicates;
import org.osgi.service.component.annotations.Component;

/** Leaves each residual in its row, times a random factor of mean 0 and variance 1. */
@Component
@Algorithm(
    name = "wild",
    summary = "Fitted values plus each row's own residual times a random factor",
    advice = "For a regression whose errors differ in variance",
    literature = "Wu (1986); Mammen (1993)")
public record WildBootstrap(@Option("The law of the factors") Multiplier multiplier)
    implements BootstrapScheme {
  /** Two-point laws: even signs, or Mammen's, which also keeps the skewness. */
  public enum Multiplier {
    RADEMACHER,
    MAMMEN
  }

  /** With even signs. */
  public WildBootstrap() {
    this(Multiplier.RADEMACHER);
  }

  @Override
  public Replicates resample(BootstrapProblem problem, Run run) {
    ResidualDecomposition errors = ResidualDecomposition.of(problem, run);
    double high = multiplier == Multiplier.MAMMEN ? (1 + Math.sqrt(5)) / 2 : 1;
    double chance = 1 / (1 + high * high);
    double[] factors = {-1 / high, high};
    return errors.resample(
        problem,
        this,
        (stream, out) -> {
          stream.uniforms(out, out.length);
          for (int i = 0; i < out.length; i++) {
            out[i] =
                errors.residuals()[i]
                    * factors[(int) (Double.doubleToRawLongBits(out[i] - chance) >>> 63)];
          }
        },
        run);
  }
}

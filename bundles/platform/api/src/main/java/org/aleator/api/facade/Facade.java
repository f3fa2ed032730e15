package org.aleator.api.facade;

import java.util.function.Function;
import org.aleator.api.Arguments;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.platform.Platform;
import org.aleator.api.platform.Settings;
import org.aleator.api.result.Result;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The areas of a {@link Platform}. Each is an immutable {@link Request}, which any number of
 * threads may share.
 *
 * <pre>{@code
 * Interval ci = aleator.bootstrap().of(days, Stats::median).seed(1).bca(0.95);
 * Minimum best = aleator.optimize().minimize(x -> rosenbrock(x), 0, 0);
 * }</pre>
 */
@ProviderType
public interface Facade {
  /** Runs a command. Common options among the arguments override the settings. */
  Result<?> call(Settings settings, String command, Arguments arguments);

  /**
   * Does typed work as one job, on the calling thread. Algorithms got from the run are leased until
   * the work returns, and must not be kept.
   *
   * @throws InputException for bad input; any other exception gives the status {@code failed}
   */
  <A> Result<A> run(Settings settings, Function<Run, A> work);

  /** Tables, from files and from the application's own objects. */
  default DataSources data() {
    return new DataSources(Call.on(this));
  }

  /** Random numbers, and quasi-random points. */
  default RandomNumbers rng() {
    return new RandomNumbers(Call.on(this));
  }

  /** Distributions and their variates. */
  default RandomVariates variates() {
    return new RandomVariates(Call.on(this));
  }

  /** Linear systems and decompositions. */
  default LinearAlgebra linalg() {
    return new LinearAlgebra(Call.on(this));
  }

  /** Careful sums and moments, derivatives and interpolation. */
  default Numerics numerics() {
    return new Numerics(Call.on(this));
  }

  /** Fourier transforms, convolution and denoising. */
  default SignalProcessing signal() {
    return new SignalProcessing(Call.on(this));
  }

  /** Minima, roots and maximum likelihood. */
  default Optimization optimize() {
    return new Optimization(Call.on(this));
  }

  /** Integrals in one dimension or several. */
  default Integration integrate() {
    return new Integration(Call.on(this));
  }

  /** Expectations and option prices by simulation. */
  default MonteCarlo montecarlo() {
    return new MonteCarlo(Call.on(this));
  }

  /** Errors, intervals and tests by resampling. */
  default Bootstrap bootstrap() {
    return new Bootstrap(Call.on(this));
  }

  /** Draws from a posterior. */
  default Mcmc mcmc() {
    return new Mcmc(Call.on(this));
  }

  /** Mixtures and hidden Markov models. */
  default LatentClasses em() {
    return new LatentClasses(Call.on(this));
  }

  /** State-space and ARIMA models. */
  default Filtering filtering() {
    return new Filtering(Call.on(this));
  }

  /** Regressions, by R's formulas. */
  default Regression regression() {
    return new Regression(Call.on(this));
  }

  /** Classical tests of hypotheses. */
  default HypothesisTests test() {
    return new HypothesisTests(Call.on(this));
  }

  /** Survival curves and proportional hazards. */
  default Survival survival() {
    return new Survival(Call.on(this));
  }

  /** Components, clusters, classes and densities. */
  default Learning learning() {
    return new Learning(Call.on(this));
  }
}

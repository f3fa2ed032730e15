package org.aleator.api.facade;

import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.aleator.api.data.Table;
import org.aleator.api.function.MultivariateFunction;
import org.aleator.api.mcmc.Approximation;
import org.aleator.api.mcmc.Calibration;
import org.aleator.api.mcmc.Draws;
import org.aleator.api.mcmc.Loo;
import org.aleator.api.mcmc.Posterior;
import org.aleator.api.mcmc.Predictive;
import org.aleator.api.model.ModeFinder;
import org.osgi.annotation.versioning.ProviderType;

/** Posteriors: their draws, approximations, predictions and checks. */
public final class Mcmc extends Request<Mcmc> {
  Mcmc(Call call) {
    super(call, Mcmc::new);
  }

  /** The posterior of a Stan program, given as text. */
  public StanProgram stan(String source) {
    return new StanProgram(call.with("model", source));
  }

  /** The posterior of the Stan program in a file. */
  public StanProgram stan(Path file) {
    return new StanProgram(call.with("model", file));
  }

  /** The law of which this is the log density up to a constant, with a start for the chains. */
  public LogDensity of(MultivariateFunction logDensity, double... start) {
    return new LogDensity(
        call.with("logdensity", logDensity).with("start", FieldValues.vector(start)));
  }

  /**
   * Leave-one-out cross-validation of a fit whose draws have {@code log_lik}, as by {@code
   * mcmc:loo}.
   */
  public Loo loo(Draws fit) {
    return call.with("fit", fit).answer("mcmc:loo", Loo.class);
  }

  /**
   * The best of these fits by leave-one-out cross-validation, with the comparison of all by name.
   */
  public Loo compare(Map<String, Draws> fits) {
    Map<String, Loo> each = new TreeMap<>();
    fits.forEach(
        (name, fit) ->
            each.put(
                name,
                onWarning(warning -> call.warnings().accept(name + ": " + warning)).loo(fit)));
    return Loo.compare(each);
  }

  /**
   * A target that is yet to be sampled.
   *
   * @param <S> the request's own type
   */
  @ProviderType
  public abstract static class Sampling<S extends Sampling<S>> extends Request<S> {
    Sampling(Call call, Function<Call, S> copy) {
      super(call, copy);
    }

    /** With so many chains. */
    public S chains(int count) {
      return option("chains", count);
    }

    /** With so many iterations of warm-up in each chain. */
    public S warmup(int iterations) {
      return option("warmup", iterations);
    }

    /** With so many draws kept from each chain. */
    public S draws(int count) {
      return option("draws", count);
    }

    /** With the draws of the warm-up kept too. */
    public S saveWarmup() {
      return option("save-warmup", true);
    }

    /** Runs the chains. It throws if they have not converged. */
    public Posterior sample() {
      return call.answer("mcmc:sample", Posterior.class);
    }
  }

  /** A log density in Java. */
  public static final class LogDensity extends Sampling<LogDensity> {
    private LogDensity(Call call) {
      super(call, LogDensity::new);
    }
  }

  /** A Stan program. */
  public static final class StanProgram extends Sampling<StanProgram> {
    private StanProgram(Call call) {
      super(call, StanProgram::new);
    }

    /** With the record's components as the data, under their own names. */
    public StanProgram data(Record values) {
      return option("data", values);
    }

    /** With these numbers and arrays as the data. */
    public StanProgram data(Map<String, ?> values) {
      return option("data", values);
    }

    /** With the table's columns as the data, and its number of rows as {@code N}. */
    public StanProgram data(Table columns) {
      return option("data", columns);
    }

    /** With the data in a file. */
    public StanProgram data(Path file) {
      return option("data", file);
    }

    /** Draws from an approximation, as by {@code model:approximate}. See that it is reliable. */
    public Approximation approximate() {
      return call.answer("model:approximate", Approximation.class);
    }

    /** The program's quantities on the draws of a fit, as by {@code model:generate}. */
    public Predictive generate(Draws fit) {
      return call.with("fit", fit).answer("model:generate", Predictive.class);
    }

    /** The program's quantities on draws from its prior. */
    public Predictive generateFromPrior() {
      return call.with("prior", true).answer("model:generate", Predictive.class);
    }

    /** Simulation-based calibration on so many data sets, as by {@code mcmc:calibrate}. */
    public Calibration calibrate(int replicates) {
      return call.with("replicates", replicates).answer("mcmc:calibrate", Calibration.class);
    }

    /** The posterior mode, with Laplace's standard errors. */
    public ModeFinder.Mode mode() {
      return call.answer("model:optimize", ModeFinder.Mode.class);
    }
  }
}

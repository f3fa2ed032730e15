package org.aleator.regression.families;

import java.util.Optional;
import org.aleator.api.Algorithm;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.regression.GlmFamily;
import org.aleator.api.result.Interval;
import org.aleator.regression.reweighted.VarianceFunction;
import org.osgi.service.component.annotations.Component;

/** The families that state a variance and no law (Wedderburn, 1974). */
public final class QuasiFamilies {
  private QuasiFamilies() {}

  /** Overdispersed counts. */
  @Component
  @Algorithm(name = "quasi-poisson", summary = "Counts whose variance is a multiple of their mean")
  public static final class QuasiPoisson extends VarianceFamily implements GlmFamily {
    /** The family. */
    public QuasiPoisson() {
      super(VarianceFunction.POISSON, "log");
    }
  }

  /** Overdispersed proportions. */
  @Component
  @Algorithm(
      name = "quasi-binomial",
      summary = "Proportions with a multiple of the binomial variance")
  public static final class QuasiBinomial extends VarianceFamily implements GlmFamily {
    /** The family. */
    public QuasiBinomial() {
      super(VarianceFunction.BINOMIAL, "logit");
    }
  }

  /** Any variance function. Until it is prepared, its variance is constant. */
  @Component
  @Algorithm(name = "quasi", summary = "Any variance, as a formula in the mean")
  public record Quasi(
      @Option("The variance, as a formula in mu; by default constant") Optional<String> variance)
      implements GlmFamily {
    /** With a constant variance. */
    public Quasi() {
      this(Optional.empty());
    }

    @Override
    public GlmFamily prepared(Run run) {
      return new Compiled(VarianceFunction.parse(variance.orElse("constant"), run));
    }

    @Override
    public String defaultLink() {
      return "identity";
    }

    @Override
    public double variance(double mu) {
      return 1;
    }

    @Override
    public double deviance(double y, double mu) {
      return (y - mu) * (y - mu);
    }

    @Override
    public Interval support() {
      return VarianceFunction.CONSTANT.support();
    }
  }

  private static final class Compiled extends VarianceFamily {
    Compiled(VarianceFunction function) {
      super(function, "identity");
    }
  }
}

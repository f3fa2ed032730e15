package org.aleator.api.facade;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.Optional;
import org.aleator.api.data.Table;
import org.aleator.api.function.Point;
import org.aleator.api.mixed.MixedFit;
import org.aleator.api.mixed.MixedProblem;
import org.aleator.api.regression.AdditiveFit;
import org.aleator.api.regression.FittedModel;
import org.aleator.api.regression.GlmFit;
import org.aleator.api.regression.Influence;
import org.aleator.api.regression.LeastSquaresFit;
import org.aleator.api.regression.ModelComparison;
import org.aleator.api.regression.NonlinearFit;
import org.aleator.api.regression.PenalizedFit;
import org.aleator.api.regression.QuantileFit;
import org.aleator.api.regression.RegressionFit;
import org.aleator.api.regression.RobustFit;
import org.aleator.api.regression.SmoothFit;
import org.aleator.api.regression.StandardErrors;
import org.aleator.api.result.Fields;
import org.aleator.api.result.Outcome;

/**
 * Regressions, as the {@code regression} commands fit them. A formula is R's, such as {@code "y ~ x
 * + g"}.
 */
public final class Regression extends Request<Regression> {
  Regression(Call call) {
    super(call, Regression::new);
  }

  /**
   * A family of a generalised linear model, with its link.
   *
   * @param name the family's name, which may be a plugin's
   * @param link the link's name, unless it is the family's usual one
   */
  public record Family(String name, Optional<String> link) {
    /** Normal responses. */
    public static final Family GAUSSIAN = named("gaussian");

    /** Yes or no, or a share of trials. */
    public static final Family BINOMIAL = named("binomial");

    /** Counts. */
    public static final Family POISSON = named("poisson");

    /** Positive responses whose spread grows with their mean. */
    public static final Family GAMMA = named("gamma");

    /** Counts that vary more than Poisson ones. Its theta is estimated. */
    public static final Family NEGATIVE_BINOMIAL = named("negative-binomial");

    /** Positive responses whose variance grows as the cube of their mean. */
    public static final Family INVERSE_GAUSSIAN = named("inverse-gaussian");

    /** Counts whose variance is a multiple of their mean. */
    public static final Family QUASI_POISSON = named("quasi-poisson");

    /** Shares with a multiple of the binomial variance. */
    public static final Family QUASI_BINOMIAL = named("quasi-binomial");

    /** The named family, with its usual link. */
    public static Family named(String name) {
      return new Family(name, Optional.empty());
    }

    /** This family with the named link, such as {@code probit}. */
    public Family link(String other) {
      return new Family(name, Optional.of(other));
    }

    Call stated(Call call) {
      return call.with("family", name).with("link", link.stream().toArray());
    }
  }

  /** With the rows weighted by this column. */
  public Regression weights(String column) {
    return option("weights", column);
  }

  /** With intervals at this level. */
  public Regression level(double level) {
    return option("level", level);
  }

  /** For {@link #ols} and {@link #glm}: with robust or clustered standard errors. */
  public Regression errors(StandardErrors errors) {
    return new Regression(
        call.with("se", errors.method())
            .with("group", errors.group().stream().toArray())
            .with("lags", errors.lags().stream().toArray()));
  }

  /** Least squares. */
  public LeastSquaresFit ols(Table data, String formula) {
    return of(data, formula).answer("regression:ols", LeastSquaresFit.class);
  }

  /** A generalised linear model. */
  public GlmFit glm(Table data, String formula, Family family) {
    return family.stated(of(data, formula)).answer("regression:glm", GlmFit.class);
  }

  /** Nonlinear least squares, in the parameters that the start names. */
  public NonlinearFit nls(Table data, String formula, Point start) {
    return of(data, formula).with("start", start).answer("regression:nls", NonlinearFit.class);
  }

  /** A robust fit by the named loss, such as {@code huber} or {@code bisquare}. */
  public RobustFit robust(Table data, String formula, String loss) {
    return of(data, formula).with("loss", loss).answer("regression:robust", RobustFit.class);
  }

  /** The conditional quantile at tau. */
  public QuantileFit quantile(Table data, String formula, double tau) {
    return of(data, formula).with("tau", tau).answer("regression:quantile", QuantileFit.class);
  }

  /** A fit with the named penalty, such as {@code lasso}, whose weight is cross-validated. */
  public PenalizedFit penalized(Table data, String formula, String penalty) {
    return of(data, formula)
        .with("penalty", penalty)
        .answer("regression:penalized", PenalizedFit.class);
  }

  /** A smooth curve; by default by loess. */
  public SmoothFit smooth(Table data, String formula) {
    return of(data, formula).answer("regression:smooth", SmoothFit.class);
  }

  /** An additive model. */
  public AdditiveFit additive(Table data, String formula) {
    return of(data, formula).answer("regression:additive", AdditiveFit.class);
  }

  /**
   * A linear mixed model, for a formula such as {@code "y ~ x + (1 | g)"}, by restricted
   * likelihood.
   */
  public MixedFit mixed(Table data, String formula) {
    return of(data, formula).answer("regression:mixed", MixedFit.class);
  }

  /** A linear mixed model, by this criterion. */
  public MixedFit mixed(Table data, String formula, MixedProblem.Criterion criterion) {
    return option("criterion", criterion).mixed(data, formula);
  }

  /** A generalised linear mixed model. */
  public MixedFit mixed(Table data, String formula, Family family) {
    return family.stated(of(data, formula)).answer("regression:mixed", MixedFit.class);
  }

  /**
   * Tests each of several linear, generalised linear, nonlinear, mixed or Cox fits against the one
   * before.
   */
  public ModelComparison compare(Outcome... fits) {
    return call.with("fit", Arrays.stream(fits).map(Fields::of).toArray())
        .answer("regression:compare", ModelComparison.class);
  }

  /** Tests a linear or generalised linear fit against itself without each term. */
  public ModelComparison drop(RegressionFit fit) {
    return examined(fit).answer("regression:drop", ModelComparison.class);
  }

  /** The influence of each row on a linear or generalised linear fit. */
  public Influence influence(RegressionFit fit) {
    return examined(fit).answer("regression:diagnose", Influence.class);
  }

  private Call examined(RegressionFit fit) {
    return call.with("fit", Fields.of(fit)).with("data", fit.values().data());
  }

  private Call of(Table data, String formula) {
    return call.with("data", data).with("formula", formula);
  }

  /**
   * The predictions for new rows, with intervals at this level, under the {@code model()} of a fit.
   * For one row, {@link FittedModel#predict(Map)} needs no job.
   */
  public Table predict(FittedModel model, Table rows, double level) {
    return call.run(run -> model.predict(rows, level, run));
  }

  /** The model of the fit that {@link #save} or a command's {@code --out} wrote. */
  public FittedModel load(String saved) {
    return load(SavedFits.stream(saved));
  }

  /** Reads a fit to the end of the stream, and leaves it open. */
  public FittedModel load(InputStream in) {
    return call.run(run -> FittedModel.read(SavedFits.read(in, run), run));
  }

  /** The fit as JSON, which {@link #load} and {@code regression:predict} read. */
  public String save(RegressionFit fit) {
    return SavedFits.text(call, fit);
  }

  /** Writes the fit as JSON, and leaves the stream open. */
  public void save(RegressionFit fit, OutputStream out) {
    SavedFits.write(call, fit, out);
  }
}

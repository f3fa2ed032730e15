package org.aleator.api.facade;

import java.util.Arrays;
import java.util.List;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.function.MultivariateFunction;
import org.aleator.api.function.Point;
import org.aleator.api.function.UnivariateFunction;
import org.aleator.api.optimize.LikelihoodFit;
import org.aleator.api.optimize.Minimum;
import org.aleator.api.optimize.Root;

/**
 * Minima, roots and likelihoods, as the {@code optimize} commands find them. A lambda gets its
 * derivatives by differences, unless it brings them; a formula's are exact.
 */
public final class Optimization extends Request<Optimization> {
  Optimization(Call call) {
    super(call, Optimization::new);
  }

  /** With these least values: one for all the variables, or one for each. */
  public Optimization lower(double... bounds) {
    return option("lower", written(bounds));
  }

  /** With these greatest values, likewise. */
  public Optimization upper(double... bounds) {
    return option("upper", written(bounds));
  }

  private static String written(double[] bounds) {
    return Arrays.toString(bounds).replace("Infinity", "inf");
  }

  /** With so many starts: the one given, and others at random. */
  public Optimization starts(int count) {
    return option("starts", count);
  }

  /** A minimum of the function, searched for from the start. */
  public Minimum minimize(MultivariateFunction f, double... start) {
    return call.with("f", f)
        .with("start", FieldValues.vector(start))
        .answer("optimize:minimize", Minimum.class);
  }

  /** A minimum of the formula, subject to constraints such as {@code "x + y <= 1"}. */
  public Minimum minimize(String formula, Point start, String... constraints) {
    return call.with("f", formula)
        .with("start", start)
        .with("subject-to", (Object[]) constraints)
        .answer("optimize:minimize", Minimum.class);
  }

  /** A zero of the function, which changes sign between the ends. */
  public Root root(UnivariateFunction f, double lower, double upper) {
    return call.with("f", f)
        .with("lower", lower)
        .with("upper", upper)
        .answer("optimize:root", Root.class);
  }

  /** A solution of as many equations as there are unknowns, searched for from the start. */
  public Root root(List<MultivariateFunction> equations, double... start) {
    return call.with("f", equations.toArray())
        .with("start", FieldValues.vector(start))
        .answer("optimize:root", Root.class);
  }

  /** Fits a family, such as {@code gamma}, to a sample by maximum likelihood. */
  public LikelihoodFit mle(String family, double[] sample) {
    return call.with("data", Table.of(Column.of("value", sample.clone())))
        .with("dist", family)
        .answer("optimize:mle", LikelihoodFit.class);
  }

  /** Maximises the likelihood of which the formula is the logarithm for one row. */
  public LikelihoodFit mle(Table data, String logLikelihood, Point start) {
    return call.with("data", data)
        .with("loglik", logLikelihood)
        .with("start", start)
        .answer("optimize:mle", LikelihoodFit.class);
  }
}

package org.aleator.variates.laws;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.aleator.api.Algorithm;
import org.aleator.api.InputException;
import org.aleator.api.rng.RandomStream;
import org.aleator.api.variates.Distribution;
import org.aleator.api.variates.Family;
import org.aleator.api.variates.Law;
import org.aleator.api.variates.Parameter;
import org.aleator.variates.standard.LocationScaleLaw;
import org.aleator.variates.standard.StandardLaw;

/** What the built-in families share. Each names itself once, in its {@link Algorithm}. */
abstract class BuiltInFamily implements Family {
  /** The greatest count or mean of a discrete law. Up to here the tails keep about nine digits. */
  static final double GREATEST_COUNT = 1e12;

  private final String name = getClass().getAnnotation(Algorithm.class).name();
  private final String formula;
  private final List<Parameter> parameters;

  /** The formula is empty if the language cannot express the density. */
  BuiltInFamily(String formula, Parameter... parameters) {
    this.formula = formula;
    this.parameters = List.of(parameters);
  }

  static Parameter real(String name) {
    return new Parameter(name, Parameter.Domain.REAL);
  }

  static Parameter positive(String name) {
    return new Parameter(name, Parameter.Domain.POSITIVE);
  }

  /** The standard law for parameters that are each in their domain. */
  abstract StandardLaw standard(double[] p);

  double location(double[] p) {
    return 0;
  }

  double scale(double[] p) {
    return 1;
  }

  /** Refuses a parameter unless the condition holds. */
  void require(boolean condition, String parameter, String wanted, double value) {
    if (!condition) {
      throw new InputException(
          Parameter.signature(name, parameters)
              + ": "
              + parameter
              + " must be "
              + wanted
              + ", not "
              + value
              + ".");
    }
  }

  @Override
  public List<Parameter> parameters() {
    return parameters;
  }

  @Override
  public Optional<String> logDensityFormula() {
    return Optional.of(formula).filter(text -> !text.isEmpty());
  }

  @Override
  public Distribution of(double... p) {
    Parameter.check(name, parameters, p);
    StandardLaw law = standard(p);
    double scale = scale(p);
    require(
        scale > 0 && scale < Double.POSITIVE_INFINITY, "the scale", "positive and finite", scale);
    return new LocationScaleLaw(new Law.Member(name, p.clone()), law, location(p), scale);
  }

  /** The number of leading parameters on which the standard law depends. */
  int shapes() {
    return parameters.size();
  }

  /** While the shape is fixed, the standard law is drawn in bulk, and each draw is then placed. */
  @Override
  public void draw(double[][] values, RandomStream stream, double[] out, int count) {
    if (count == 0 || values.length != parameters.size() || shapeVaries(values, count)) {
      Family.super.draw(values, stream, out, count);
      return;
    }
    double[] p = row(values, 0);
    LocationScaleLaw first = (LocationScaleLaw) of(p);
    new LocationScaleLaw(first.named(), first.law(), 0, 1).draw(stream, out, count);
    for (int j = shapes(); j < p.length; j++) {
      Parameter.Domain domain = parameters.get(j).domain();
      double least = domain == Parameter.Domain.POSITIVE ? Double.MIN_VALUE : -Double.MAX_VALUE;
      for (int i = 0; i < count; i++) {
        if (!(values[j][i] >= least && values[j][i] <= Double.MAX_VALUE)) {
          Parameter.check(name, parameters, row(values, i));
        }
      }
    }
    place(values, out, count);
  }

  /** Moves and stretches standard draws, each by its own parameters. */
  void place(double[][] values, double[] out, int count) {
    double[] p = new double[values.length];
    for (int i = 0; i < count; i++) {
      for (int j = 0; j < p.length; j++) {
        p[j] = values[j][i];
      }
      out[i] = location(p) + scale(p) * out[i];
    }
  }

  private boolean shapeVaries(double[][] values, int count) {
    return Arrays.stream(values, 0, shapes())
        .anyMatch(column -> Arrays.stream(column, 0, count).anyMatch(x -> x != column[0]));
  }

  private static double[] row(double[][] values, int i) {
    return Arrays.stream(values).mapToDouble(column -> column[i]).toArray();
  }
}

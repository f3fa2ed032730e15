package org.aleator.montecarlo.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.rng.PointSet;
import org.aleator.montecarlo.models.Quantity;
import org.aleator.montecarlo.models.RandomVariable;
import org.aleator.montecarlo.models.SimulationModel;
import org.aleator.montecarlo.models.VariableSource;

/**
 * How a model is to be sampled. Methods add to it one after another; after that it is only read.
 */
public final class SamplingDesign {
  final SimulationModel model;
  final List<SimulationModel.Known> controls = new ArrayList<>();
  VariableSource source;
  List<Quantity> values;
  Optional<Quantity> denominator = Optional.empty();
  Optional<Quantity> baseline = Optional.empty();
  Optional<Quantity> logFactor = Optional.empty();
  Optional<Stratification> strata = Optional.empty();
  Optional<PointSet> points = Optional.empty();
  double[] coefficients = {};
  int replicates;
  int cost = 1;
  boolean antithetic;
  boolean keeps;

  /** Plain sampling. */
  public SamplingDesign(SimulationModel model) {
    this.model = model;
    this.source = model.source();
    this.values = List.of(model.value());
  }

  /** The model as it was given. */
  public SimulationModel model() {
    return model;
  }

  /** The source as it is now drawn. */
  public VariableSource source() {
    return source;
  }

  /** That whose mean is taken. */
  public Quantity value() {
    return values.get(0);
  }

  /** A formula or a Java function of the model's variables. */
  public Quantity quantity(Object given, Run run) {
    return SimulationModel.quantity(given, source, model.scope(), run);
  }

  /** Draws the variables in another way. */
  public void redraw(UnaryOperator<RandomVariable> change) {
    source = source.redraw(change);
  }

  /** Estimates the mean of each numerator over that of the denominator. */
  public SamplingDesign ratios(List<Quantity> numerators, Quantity below) {
    values = List.copyOf(numerators);
    denominator = Optional.of(below);
    return this;
  }

  /** Keeps the first runs whose denominator is not 0. */
  public SamplingDesign keepingRuns() {
    keeps = true;
    return this;
  }

  /** Averages another quantity of the same mean in place of the value. */
  public void replace(Quantity value) {
    if (values.size() > 1) {
      throw new InputException(
          "This method is for one quantity, and there are " + values.size() + ".");
    }
    baseline = baseline.or(() -> Optional.of(value()));
    values = List.of(value);
  }

  /**
   * Takes runs of another source, each worth so many evaluations. Its first variable is averaged;
   * its second is a plain draw of the value.
   */
  public void summarize(VariableSource runs, int evaluations) {
    if (!isPlain() || denominator.isPresent()) {
      throw new InputException("This method stands alone, and is for a mean.");
    }
    source = runs;
    values = List.of(Quantity.variable(0));
    baseline = Optional.of(Quantity.variable(1));
    cost = evaluations;
  }

  /** Divides by the sum of the weights, after adding this to their logarithms. */
  public void normalise(Quantity factor) {
    logFactor = Optional.of(factor);
    denominator =
        denominator.or(() -> Optional.of((batch, out) -> Arrays.fill(out, 0, batch.count(), 1)));
  }

  /** Subtracts multiples of quantities of known mean; they are estimated if none is given. */
  public void control(List<SimulationModel.Known> known, double[] multiples) {
    controls.addAll(known);
    coefficients = multiples.clone();
  }

  /** Pairs each run with its mirror image. */
  public void mirror() {
    antithetic = true;
  }

  /** Samples each stratum apart. */
  public void stratify(Stratification by) {
    strata = Optional.of(by);
  }

  /** Takes its numbers from so many independent scramblings of a point set. */
  public void spread(PointSet set, int count) {
    points = Optional.of(set);
    replicates = count;
  }

  /** The evaluations in one independent unit. */
  int unit() {
    return cost * (antithetic ? 2 : 1);
  }

  boolean isWeighted() {
    return source.isWeighted() || logFactor.isPresent();
  }

  boolean isPlain() {
    return !isWeighted()
        && !antithetic
        && controls.isEmpty()
        && baseline.isEmpty()
        && strata.isEmpty()
        && points.isEmpty();
  }

  /** A unit's columns are the values, the denominator if any, and from here on the controls. */
  int firstControl() {
    return values.size() + (denominator.isPresent() ? 1 : 0);
  }

  int columns() {
    return firstControl() + controls.size();
  }

  double[] probabilities() {
    return strata.map(Stratification::probabilities).orElse(new double[] {1});
  }
}

package org.aleator.mcmc.gibbs;

import java.util.Arrays;
import java.util.List;
import org.aleator.api.function.MultivariateFunction;
import org.aleator.api.mcmc.TargetDensity;
import org.aleator.api.model.Scope;

/**
 * The law of some coordinates, given the others as they stand in a chain's own array. For that
 * chain's thread alone.
 */
final class FullConditional implements TargetDensity, MultivariateFunction {
  private final TargetDensity whole;
  private final MultivariateFunction density;
  private final double[] state;
  private final int[] places;
  private final List<String> names;
  private final double[] point;
  private final double[] slopes;

  FullConditional(TargetDensity whole, double[] state, int[] places) {
    this.whole = whole;
    this.density = whole.logDensity();
    this.state = state;
    this.places = places;
    this.names = Arrays.stream(places).mapToObj(whole.coordinates()::get).toList();
    this.point = new double[state.length];
    this.slopes = new double[state.length];
  }

  /** The block's coordinates as they stand. */
  double[] part() {
    double[] part = new double[places.length];
    Arrays.setAll(part, i -> state[places[i]]);
    return part;
  }

  void fill(double[] part, double[] all) {
    for (int i = 0; i < places.length; i++) {
      all[places[i]] = part[i];
    }
  }

  private double[] with(double[] part) {
    System.arraycopy(state, 0, point, 0, state.length);
    fill(part, point);
    return point;
  }

  @Override
  public double value(double[] part) {
    return density.value(with(part));
  }

  @Override
  public double gradient(double[] part, double[] gradient) {
    double value = density.gradient(with(part), slopes);
    Arrays.setAll(gradient, i -> slopes[places[i]]);
    return value;
  }

  @Override
  public List<String> coordinates() {
    return names;
  }

  @Override
  public MultivariateFunction logDensity() {
    return this;
  }

  @Override
  public Scope scope() {
    return whole.scope();
  }
}

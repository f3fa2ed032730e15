package org.aleator.variates.laws;

import org.aleator.api.variates.Parameter;

/** A family whose last two parameters are its location and its scale. */
abstract class LocationScale extends BuiltInFamily {
  LocationScale(String formula, Parameter... parameters) {
    super(formula, parameters);
  }

  @Override
  int shapes() {
    return parameters().size() - 2;
  }

  @Override
  double location(double[] p) {
    return p[p.length - 2];
  }

  @Override
  double scale(double[] p) {
    return p[p.length - 1];
  }

  @Override
  void place(double[][] values, double[] out, int count) {
    double[] location = values[values.length - 2];
    double[] scale = values[values.length - 1];
    for (int i = 0; i < count; i++) {
      out[i] = location[i] + scale[i] * out[i];
    }
  }
}

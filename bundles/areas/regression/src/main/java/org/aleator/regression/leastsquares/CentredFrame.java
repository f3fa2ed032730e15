package org.aleator.regression.leastsquares;

import java.util.Arrays;
import org.aleator.api.Run;
import org.aleator.kernels.Vectors;
import org.aleator.numerical.Conditioning;
import org.aleator.regression.design.ModelFrame;

/** A design with the intercept taken out of its columns and its response. */
record CentredFrame(ModelFrame design, Conditioning x, double[] y, double mean) {
  static CentredFrame of(ModelFrame design, boolean scale, Run run) {
    boolean intercept = design.x().intercept();
    double mean = intercept ? Vectors.sum(design.y()) / design.y().length : 0;
    return new CentredFrame(
        design,
        Conditioning.of(design.x().slopes(), design.weights(), intercept, scale, run),
        Arrays.stream(design.y()).map(y -> y - mean).toArray(),
        mean);
  }

  double[] restore(double[] b) {
    return x.restore(mean, b, design.x().intercept());
  }

  String name(int j) {
    return design.x().names().get(j + design.x().first());
  }
}

package org.aleator.regression.penalized;

/** How lambda is chosen. */
public enum LambdaCriterion {
  CV,
  AIC,
  BIC,
  GCV;

  double score(double deviance, double df, int n, boolean squares) {
    double misfit = squares ? n * Math.log(deviance / n) : deviance;
    return df >= n
        ? Double.POSITIVE_INFINITY
        : this == GCV
            ? deviance / n / Math.pow(1 - df / n, 2)
            : misfit + df * (this == BIC ? Math.log(n) : 2);
  }
}

package org.aleator.conformance.filtering;

import java.util.stream.DoubleStream;
import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.conformance.Checks;
import org.aleator.api.conformance.Conformance;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.filtering.ArimaFit;
import org.aleator.api.filtering.ArimaFitter;
import org.aleator.api.filtering.ArimaProblem;
import org.aleator.api.filtering.Forecast;
import org.aleator.api.filtering.InnovationsFilter;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.linalg.SparseMatrix;
import org.aleator.api.regression.CoefficientTable;
import org.osgi.service.component.annotations.Component;

/** Time-series models whose predictions have a closed form. */
public final class ArimaChecks {
  private ArimaChecks() {}

  /** An autoregression with the coefficient 1/2, and a random walk. */
  @Component
  @Algorithm(
      name = "innovations-filter",
      summary = "An autoregression with and without a gap, and a diffuse random walk")
  public static final class Innovations implements Conformance<InnovationsFilter> {
    @Override
    public Class<InnovationsFilter> kind() {
      return InnovationsFilter.class;
    }

    private static InnovationsFilter.Model scalar(
        double coefficient, double variance, int diffuse) {
      return new InnovationsFilter.Model(
          SparseMatrix.of(Matrix.ofDiagonal(coefficient)),
          new double[] {1},
          new double[] {1},
          Matrix.ofDiagonal(variance),
          diffuse,
          diffuse == 0);
    }

    private static void expect(
        InnovationsFilter.Predictions found, int t, double mean, double variance) {
      Checks.near("the mean at " + t, found.means()[0][t], mean, 1e-12);
      Checks.near("the variance at " + t, found.variances()[t], variance, 1e-12);
    }

    @Override
    public void check(InnovationsFilter filter, Checks checks) {
      InnovationsFilter.Model autoregression = scalar(0.5, 4.0 / 3, 0);
      double[][] gappy = {{8, Double.NaN, 1}};
      checks.known(
          "autoregression",
          run -> expect(filter.filter(autoregression, new double[][] {{8, 6, 1}}, run), 2, 3, 1));
      checks.known("gap", run -> expect(filter.filter(autoregression, gappy, run), 2, 2, 1.25));
      checks.known(
          "random walk",
          run -> {
            InnovationsFilter.Predictions found = filter.filter(scalar(1, 0, 1), gappy, run);
            expect(found, 0, 0, Double.POSITIVE_INFINITY);
            expect(found, 2, 8, 2);
          });
      checks.cancellable("stops", run -> filter.filter(autoregression, gappy, run));
    }
  }

  /** A long autoregression, whose coefficient has the standard error 0.8 / sqrt(n). */
  @Component
  @Algorithm(
      name = "arima",
      summary = "A simulated autoregression, and the forecast of a random walk")
  public static final class Fits implements Conformance<ArimaFitter> {
    @Override
    public Class<ArimaFitter> kind() {
      return ArimaFitter.class;
    }

    private static ArimaFit autoregression(ArimaFitter method, Run run) {
      double[] y =
          DoubleStream.iterate(0, last -> 0.6 * last + run.stream().normal()).limit(1600).toArray();
      return method.fit(ArimaProblem.of(Table.of(Column.of("y", y)), "y").withOrder(1, 0, 0), run);
    }

    @Override
    public void check(ArimaFitter method, Checks checks) {
      checks.known(
          "autoregression",
          run -> {
            CoefficientTable found = autoregression(method, run).coefficients();
            Checks.near("ar1", found.estimates().get("ar1"), 0.6, 0.08);
            Checks.near("its standard error", found.se().get("ar1"), 0.02, 0.002);
          });
      checks.known(
          "random walk",
          run -> {
            Forecast ahead =
                method
                    .fit(
                        ArimaProblem.of(Table.of(Column.of("y", 1, 3, 1, 3, 5)), "y")
                            .withOrder(0, 1, 0),
                        run)
                    .forecast(4, 0.95, run);
            Checks.near("the forecast", ahead.mean()[3], 5, 1e-9);
            Checks.near("its standard deviation", ahead.sd()[3], 4, 1e-9);
          });
      checks.deterministic("same bits", run -> autoregression(method, run));
      checks.cancellable("stops", run -> autoregression(method, run));
    }
  }
}

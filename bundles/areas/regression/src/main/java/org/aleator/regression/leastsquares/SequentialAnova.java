package org.aleator.regression.leastsquares;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.aleator.api.Run;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.regression.LeastSquaresFit;
import org.aleator.api.regression.LinearFit;
import org.aleator.api.regression.ModelMatrix;
import org.aleator.regression.design.DesignColumns;
import org.aleator.regression.inference.WaldInference;

/** The sum of squares that each term explains after those before it, with its F test. */
final class SequentialAnova {
  private SequentialAnova() {}

  static LeastSquaresFit.Anova of(
      ModelMatrix x, LinearFit fit, double rss, int residualDf, Run run) {
    Map<String, Integer> df = new LinkedHashMap<>();
    Map<String, Double> squares = new LinkedHashMap<>();
    for (int k = x.first(); k < fit.kept().length; k++) {
      df.merge(x.terms().get(fit.kept()[k]), 1, Integer::sum);
      squares.merge(x.terms().get(fit.kept()[k]), fit.effects()[k] * fit.effects()[k], Double::sum);
    }
    df.put("Residuals", residualDf);
    squares.put("Residuals", rss);
    List<String> terms = List.copyOf(df.keySet());
    int[] counts = df.values().stream().mapToInt(Integer::intValue).toArray();
    double[] sums = squares.values().stream().mapToDouble(Double::doubleValue).toArray();
    int last = sums.length - 1;
    double[] means =
        DesignColumns.tabulate(sums.length, k -> counts[k] == 0 ? Double.NaN : sums[k] / counts[k]);
    double[] f =
        DesignColumns.tabulate(sums.length, k -> k == last ? Double.NaN : means[k] / means[last]);
    return new LeastSquaresFit.Anova(
        Table.of(
            Column.ofValues("term", terms),
            Column.of("df", Arrays.stream(counts).asDoubleStream().toArray()),
            Column.of("sum_sq", sums),
            Column.of("mean_sq", means),
            Column.of("f", f),
            Column.of(
                "p_value",
                DesignColumns.tabulate(
                    sums.length, k -> WaldInference.upperF(f[k], counts[k], residualDf, run)))));
  }
}

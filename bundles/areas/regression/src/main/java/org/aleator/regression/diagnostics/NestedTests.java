package org.aleator.regression.diagnostics;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.regression.ModelComparison;
import org.aleator.api.result.Fields;
import org.aleator.kernels.Vectors;
import org.aleator.regression.design.DesignColumns;

/** Tests each of several fits against the one before. */
final class NestedTests {
  private NestedTests() {}

  static ModelComparison compare(List<Fields> results, Run run) {
    if (results.size() < 2) {
      throw new InputException(
          "Give --fit at least twice. To drop each term of one fit, use regression:drop.");
    }
    List<FitSummary> fits = results.stream().map(FitSummary::of).toList();
    for (int k = 1; k < fits.size(); k++) {
      requireComparable(results.get(0), results.get(k), k + 1);
    }
    if (results.stream().anyMatch(fit -> fit.asMap().containsKey("se_method"))) {
      run.warn("These tests assume the model's own variance. They take no account of --se.");
    }
    boolean byLikelihood = fits.stream().anyMatch(FitSummary::byLikelihood);
    FitSummary largest = Collections.max(fits, Comparator.comparingInt(FitSummary::parameters));
    boolean f = !byLikelihood && !Double.isNaN(largest.dispersion());
    double[] df = DesignColumns.filled(fits.size(), Double.NaN);
    double[] statistic = df.clone();
    for (int k = 1; k < fits.size(); k++) {
      int big = fits.get(k).parameters() >= fits.get(k - 1).parameters() ? k : k - 1;
      int small = 2 * k - 1 - big;
      FitSummary a = fits.get(small);
      FitSummary b = fits.get(big);
      df[k] = b.parameters() - a.parameters();
      double gain = byLikelihood ? 2 * (b.loglik() - a.loglik()) : a.deviance() - b.deviance();
      String pair = "Fits " + k + " and " + (k + 1);
      boolean poissonLimit =
          a.law().equals("poisson") && b.law().equals("negative-binomial") && b.byLikelihood();
      boolean sameLaw =
          a.law().equals(b.law()) || a.law().isEmpty() || b.law().isEmpty() || poissonLimit;
      if (df[k] == 0
          || !sameLaw
          || !link(results.get(small)).equals(link(results.get(big)))
          || gain < -1e-6 * Math.abs(byLikelihood ? a.loglik() : a.deviance())) {
        run.warn(pair + " are not nested, so there is no test between them. Compare their AIC.");
        continue;
      }
      if (!terms(results.get(big)).containsAll(terms(results.get(small)))) {
        run.warn(
            pair
                + ": the smaller has terms that the larger lacks. The test holds only if they are nested all the same.");
      }
      if (poissonLimit || !randomTerms(results.get(small)).equals(randomTerms(results.get(big)))) {
        run.warn(
            pair
                + " differ in a variance, whose null value is on its boundary, so the p-value is up to twice too large.");
      }
      statistic[k] = Math.max(0, gain) / (f ? df[k] * largest.dispersion() : 1);
    }
    return FitSummary.table(fits, df, statistic, f ? largest.residualDf() : Double.NaN, run);
  }

  private static void requireComparable(Fields first, Fields other, int number) {
    if (first.number("rows") != other.number("rows")) {
      throw new InputException(
          "Fit 1 has "
              + first.get("rows")
              + " rows and fit "
              + number
              + " has "
              + other.get("rows")
              + ". Fits of different rows cannot be compared: leave out the rows that any of them omits, and fit again.");
    }
    double[] a = responses(first);
    double[] b = responses(other);
    double size = Vectors.largest(a);
    if (a.length != b.length || !(Vectors.largest(Vectors.plus(a, -1, b)) <= 1e-9 * size)) {
      throw new InputException(
          "Fits 1 and "
              + number
              + " have different responses, rows or strata, so they cannot be compared.");
    }
    if (!weights(first).equals(weights(other))) {
      throw new InputException(
          "Fits 1 and " + number + " have different weights, so they cannot be compared.");
    }
    boolean restricted = "reml".equals(first.asMap().get("criterion"));
    if (restricted != "reml".equals(other.asMap().get("criterion"))
        || (restricted && !terms(first).equals(terms(other)))) {
      throw new InputException(
          "Restricted likelihoods compare only between fits with the same fixed effects. Fit them with --criterion ml.");
    }
  }

  /** The sorted responses; or for a partial likelihood, its null value. */
  private static double[] responses(Fields fit) {
    return fit.asMap().containsKey("null_loglik")
        ? fit.numbers("null_loglik")
        : Arrays.stream(Vectors.plus(fit.numbers("fitted"), 1, fit.numbers("residuals")))
            .sorted()
            .toArray();
  }

  private static String weights(Fields fit) {
    return fit.get("model") instanceof Fields model
        ? String.valueOf(model.asMap().get("weights"))
        : "";
  }

  private static String link(Fields fit) {
    return String.valueOf(fit.asMap().getOrDefault("link", "identity"));
  }

  private static Set<String> terms(Fields fit) {
    return fit.get("estimate") instanceof Fields estimates
        ? estimates.asMap().keySet().stream()
            .map(name -> String.join(":", new TreeSet<>(List.of(name.split(":", -1)))))
            .collect(Collectors.toSet())
        : Set.of();
  }

  private static Set<String> randomTerms(Fields fit) {
    Set<String> all = new HashSet<>();
    if (fit.asMap().get("groups") instanceof Fields groups) {
      for (String group : groups.asMap().keySet()) {
        if (groups.get(group, "sd") instanceof Fields sd) {
          sd.asMap().keySet().forEach(term -> all.add(term + "|" + group));
        }
      }
    }
    return all;
  }
}

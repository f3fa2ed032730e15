package org.aleator.regression.diagnostics;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.iteration.Stopping;
import org.aleator.api.regression.ModelComparison;
import org.aleator.api.regression.ModelMatrix;
import org.aleator.api.regression.RegressionProblem;
import org.aleator.api.result.Verdict;
import org.aleator.regression.design.DesignColumns;
import org.aleator.regression.design.ModelFrame;
import org.aleator.regression.families.VarianceFamily;
import org.aleator.regression.linear.ConditionedDesign;
import org.aleator.regression.reweighted.FisherScoring;

/** Fits again without each term in turn. An estimated shape stays at its value, as in R. */
final class TermDeletions {
  private TermDeletions() {}

  static ModelComparison of(RebuiltFit fit, Run run) {
    FitSummary whole = fit.summary();
    List<String> terms = fit.design().recipe().droppableTerms();
    if (terms.isEmpty()) {
      throw new InputException("The fit has no term to drop.");
    }
    List<FitSummary> fits = new ArrayList<>(List.of(whole));
    terms.forEach(term -> fits.add(without(term, fit, run)));
    double[] df =
        DesignColumns.tabulate(
            fits.size(), k -> k == 0 ? Double.NaN : whole.parameters() - fits.get(k).parameters());
    boolean f = fit.family().hasDispersion();
    double[] statistic =
        DesignColumns.tabulate(
            df.length,
            k ->
                df[k] > 0
                    ? Math.max(0, fits.get(k).deviance() - whole.deviance())
                        / (f ? df[k] * fit.dispersion() : 1)
                    : Double.NaN);
    return FitSummary.table(fits, df, statistic, f ? whole.residualDf() : Double.NaN, run);
  }

  private static FitSummary without(String term, RebuiltFit fit, Run run) {
    ModelFrame design = fit.design();
    ModelMatrix x = design.x();
    int[] rest =
        IntStream.range(0, x.names().size()).filter(j -> !x.terms().get(j).equals(term)).toArray();
    FisherScoring scoring =
        new FisherScoring(
            design.y(),
            design.weights(),
            x.offset(),
            fit.link(),
            VarianceFamily.functionOf(fit.family()),
            run);
    int rank = 0;
    Verdict verdict = Verdict.OK;
    if (rest.length == 0) {
      scoring.objective(new double[design.y().length]);
    } else {
      ConditionedDesign conditioned =
          ConditionedDesign.of(
              new RegressionProblem(x.columns(), design.y(), design.weights()).select(rest),
              x.intercept(),
              run);
      rank = conditioned.kept().length;
      verdict = scoring.fit(conditioned.problem().columns(), Stopping.of(1e-8, 200)).verdict();
    }
    FitSummary whole = fit.summary();
    int lost = fit.kept().length - rank;
    double deviance = Double.NaN;
    double loglik = Double.NaN;
    if (verdict.isOk()) {
      FisherScoring.End end = scoring.end();
      deviance = end.deviance();
      loglik =
          fit.family()
              .logLikelihood(design.withMeans(end.means(), deviance), run)
              .orElse(Double.NaN);
    } else {
      run.warn("Without " + term + " there is no fit. " + verdict.reason());
    }
    return new FitSummary(
        "- " + term,
        whole.law(),
        whole.rows(),
        whole.parameters() - lost,
        whole.residualDf() + lost,
        deviance,
        whole.dispersion(),
        loglik,
        false);
  }
}

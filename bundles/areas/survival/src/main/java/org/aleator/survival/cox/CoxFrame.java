package org.aleator.survival.cox;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.numerical.ConditionedColumns;
import org.aleator.api.numerical.NumericalLayer;
import org.aleator.api.regression.Design;
import org.aleator.api.regression.Factor;
import org.aleator.api.survival.SurvivalProblem;
import org.aleator.survival.times.RiskSets;
import org.aleator.survival.times.SurvivalFormula;

/**
 * The data of a fit.
 *
 * @param byTime the rows in the order of their times, whatever their strata
 * @param conditioned the columns but for the intercept, which the baseline takes up
 */
record CoxFrame(
    SurvivalFormula formula,
    Design design,
    boolean[] events,
    Factor strata,
    int[] byTime,
    RiskSets sets,
    ConditionedColumns conditioned) {
  static CoxFrame of(SurvivalProblem problem, Run run) {
    SurvivalFormula formula = SurvivalFormula.of(problem, run);
    List<String> terms = new ArrayList<>(formula.terms());
    terms.add("1");
    Design design = formula.design(String.join(" + ", terms), formula.strata(), run);
    if (design.x().slopeNames().isEmpty()) {
      throw new InputException(
          "The formula has no term with a coefficient. For the curves alone, use survival:curve.");
    }
    for (String column : formula.strata()) {
      if (design.data().find(column.replace("`", "")).isEmpty()) {
        throw new InputException(
            "strata() takes the names of columns. Make "
                + column
                + " a column first, with data:read --derive.");
      }
    }
    boolean[] events = formula.events(design.data(), run);
    Factor strata = SurvivalFormula.combinations(design.data(), formula.strata(), run);
    int[] byTime = RiskSets.ascending(design.response());
    return new CoxFrame(
        formula,
        design,
        events,
        strata,
        byTime,
        RiskSets.of(byTime, design.response(), events, strata),
        run.use(NumericalLayer.class).condition(design.x().slopes(), design.weights(), true, run));
  }

  /** What each of these columns was divided by. */
  double[] units(int[] kept) {
    double[] ones = new double[conditioned.columns().length];
    Arrays.fill(ones, 1);
    double[] inverse = conditioned.restore(0, ones, false);
    return Arrays.stream(kept).mapToDouble(j -> 1 / inverse[j]).toArray();
  }
}

package org.aleator.regression.diagnostics;

import java.util.List;
import org.aleator.api.Algorithm;
import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.aleator.api.data.Table;
import org.aleator.api.regression.Influence;
import org.aleator.api.regression.ModelComparison;
import org.aleator.api.regression.RegressionDiagnostics;
import org.aleator.api.result.Fields;
import org.osgi.service.component.annotations.Component;

/** R's anova, drop1 and influence measures. */
@Component(property = Kind.DEFAULT)
@Algorithm(name = "standard", summary = "F and deviance tests, leverage and Cook's distance")
public final class StandardDiagnostics implements RegressionDiagnostics {
  @Override
  public ModelComparison compare(List<Fields> fits, Run run) {
    return NestedTests.compare(fits, run);
  }

  @Override
  public ModelComparison drop(Fields fit, Table data, Run run) {
    return TermDeletions.of(RebuiltFit.of(fit, data, run), run);
  }

  @Override
  public Influence influence(Fields fit, Table data, Run run) {
    return InfluenceMeasures.of(RebuiltFit.of(fit, data, run), run);
  }
}

package org.aleator.api.learning;

import org.aleator.api.plot.Illustrated;
import org.aleator.api.result.Outcome;
import org.aleator.api.result.Tabulated;
import org.aleator.api.result.Verdict;
import org.osgi.annotation.versioning.ProviderType;

/**
 * What was learnt from a table, and can be applied to another. Its part {@code rows} has a row for
 * each observation.
 */
@ProviderType
public interface LearningFit extends Outcome, Tabulated, Illustrated {
  /** What scores or classifies new rows. */
  FittedRule model();

  @Override
  default Verdict verdict() {
    return Verdict.OK;
  }
}

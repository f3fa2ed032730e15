package org.aleator.optimize.descent;

import org.aleator.api.Algorithm;
import org.aleator.api.optimize.LineSearch;
import org.osgi.service.component.annotations.Component;

/** Wolfe's search, taken on until the slope is gone. */
@Component
@Algorithm(name = "exact", summary = "Searches until the slope is zero, as nearly as can be told")
public final class ExactSearch implements LineSearch {
  @Override
  public Trial search(Line line) {
    return WolfeSearch.bracket(line, 1e-9);
  }
}

package org.aleator.api.variates;

import java.util.List;
import org.aleator.api.InputException;
import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.osgi.annotation.versioning.ConsumerType;

/** Makes distributions from other distributions. */
@ConsumerType
@Kind(name = "laws", summary = "Truncates and combines distributions", byDefault = "exact")
public interface Laws {
  /**
   * The law given that lower &le; X &le; upper, however far out in a tail that is.
   *
   * @throws InputException if it has no mass there
   */
  Distribution truncate(Distribution law, double lower, double upper, Run run);

  /** One of the parts, chosen in proportion to the weights. */
  Distribution mixture(double[] weights, List<Distribution> parts, Run run);

  /** The law of the greatest of independent draws, one from each part. */
  Distribution maximum(List<Distribution> parts, Run run);
}

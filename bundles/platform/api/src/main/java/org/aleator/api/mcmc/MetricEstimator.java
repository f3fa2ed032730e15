package org.aleator.api.mcmc;

import java.util.List;
import java.util.Optional;
import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.osgi.annotation.versioning.ConsumerType;

/** Learns a {@link Metric} from a window of warm-up: a {@code --metric} of {@code mcmc:sample}. */
@ConsumerType
@Kind(name = "mcmc-metric", summary = "Learns a sampler's metric in warm-up", byDefault = "auto")
public interface MetricEstimator {
  /**
   * The metric for a law from which a chain drew these points; none if they do not settle it, and
   * the chain then keeps the one that it has.
   *
   * @param points two or more, in the order drawn. They may repeat, and be fewer than the
   *     coordinates. Only read them
   * @param gradients that of the log density at each point, if the chain has gradients
   */
  Optional<Metric> estimate(List<double[]> points, Optional<List<double[]>> gradients, Run run);
}

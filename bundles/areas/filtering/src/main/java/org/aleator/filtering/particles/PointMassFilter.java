package org.aleator.filtering.particles;

import java.util.Optional;
import org.aleator.api.Algorithm;
import org.aleator.api.InputException;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.filtering.OnlineFilter;
import org.aleator.api.filtering.StateFilter;
import org.aleator.api.filtering.StateSpaceModel;
import org.osgi.service.component.annotations.Component;

/**
 * The point-mass filter. Its grid follows the state: it widens while mass lies at an edge, and
 * narrows while the mass fills little of it.
 */
@Component
@Algorithm(
    name = "grid",
    summary = "Numerical integration on a grid that follows the state",
    advice = "For one or two states of any law; its time is the square of the points",
    literature = "Bucy and Senne (1971)")
public record PointMassFilter(
    @Option(
            value = "The points along each state: 401 for one state and 41 for two, unless given",
            min = 9,
            max = 4096)
        Optional<Integer> points)
    implements StateFilter {
  /** The defaults. */
  public PointMassFilter() {
    this(Optional.empty());
  }

  @Override
  public OnlineFilter start(StateSpaceModel model, Run run) {
    int n = model.states().size();
    int side = points.orElse(n == 1 ? 401 : 41);
    if (n > 2 || Math.pow(side, n) > ParticleCloud.BLOCK) {
      throw new InputException(
          "grid takes one or two states and "
              + ParticleCloud.BLOCK
              + " points in all, not "
              + side
              + " points along each of "
              + n
              + " states. Use --method particle.");
    }
    return new GridRecursion(side, model, run);
  }
}

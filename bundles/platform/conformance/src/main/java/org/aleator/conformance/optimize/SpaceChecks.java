package org.aleator.conformance.optimize;

import java.util.Arrays;
import java.util.stream.Stream;
import org.aleator.api.Algorithm;
import org.aleator.api.conformance.Checks;
import org.aleator.api.conformance.Conformance;
import org.aleator.api.optimize.SearchSpace;
import org.aleator.api.optimize.SpaceFamily;
import org.osgi.service.component.annotations.Component;

/** A space's moves make new states of the right length, and leave the old ones as they were. */
@Component
@Algorithm(name = "search-space", summary = "States keep their length, and are never changed")
public final class SpaceChecks implements Conformance<SpaceFamily> {
  @Override
  public Class<SpaceFamily> kind() {
    return SpaceFamily.class;
  }

  @Override
  public void check(SpaceFamily family, Checks checks) {
    checks.known(
        "a move",
        run -> {
          SearchSpace<double[]> space = family.of(9, run);
          double[] state = space.random(run.stream());
          double[] copy = state.clone();
          Checks.require(
              Stream.generate(() -> space.neighbor(state, run.stream()))
                  .limit(20)
                  .anyMatch(next -> next.length == 9 && !Arrays.equals(next, copy)),
              "no neighbour differs from the state");
          Checks.require(Arrays.equals(state, copy), "a move changed the state that it was given");
        });
    checks.deterministic("same bits", run -> family.of(9, run).random(run.stream()));
    checks.refuses("a length of 0", run -> family.of(0, run));
  }
}

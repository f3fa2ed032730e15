package org.aleator.optimize.search;

import java.util.function.ToDoubleFunction;
import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.optimize.SearchSpace;
import org.aleator.api.optimize.Searcher;
import org.osgi.service.component.annotations.Component;

/** Moves to the best neighbour while it is better. */
@Component
@Algorithm(
    name = "steepest-ascent",
    summary = "Moves to the best neighbour while it is better",
    advice = "Finds a local optimum from each random start")
public record SteepestAscent(LocalSearch climb) implements Searcher {
  /** With the defaults. */
  public SteepestAscent() {
    this(new LocalSearch(20, 100_000));
  }

  @Override
  public <S> Found<S> search(SearchSpace<S> space, ToDoubleFunction<S> cost, Run run) {
    return climb.<S>search(
        space,
        cost,
        () ->
            (at, tally, stream) ->
                LocalSearch.best(space.neighbors(at.state()), tally)
                    .filter(next -> next.cost() < at.cost()),
        run);
  }
}

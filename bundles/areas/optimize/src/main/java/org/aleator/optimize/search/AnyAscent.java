package org.aleator.optimize.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.optimize.SearchSpace;
import org.aleator.api.optimize.Searcher;
import org.osgi.service.component.annotations.Component;

/** Looks at the neighbours from a random one on, and moves to the first that is better. */
@Component
@Algorithm(
    name = "any-ascent",
    summary = "Moves to the first better neighbour that it meets",
    advice = "Cheaper moves than steepest-ascent, and less greedy")
public record AnyAscent(LocalSearch climb) implements Searcher {
  /** With the defaults. */
  public AnyAscent() {
    this(new LocalSearch(20, 100_000));
  }

  @Override
  public <S> Found<S> search(SearchSpace<S> space, ToDoubleFunction<S> cost, Run run) {
    return climb.<S>search(
        space,
        cost,
        () ->
            (at, tally, stream) -> {
              List<S> neighbors = new ArrayList<>(space.neighbors(at.state()).toList());
              Collections.rotate(neighbors, stream.index(Math.max(1, neighbors.size())));
              return neighbors.stream()
                  .map(state -> new LocalSearch.Priced<>(state, tally.of(state)))
                  .filter(next -> next.cost() < at.cost())
                  .findFirst();
            },
        run);
  }
}

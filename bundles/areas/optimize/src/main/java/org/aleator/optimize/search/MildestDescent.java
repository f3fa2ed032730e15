package org.aleator.optimize.search;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.aleator.api.Algorithm;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.optimize.SearchSpace;
import org.aleator.api.optimize.Searcher;
import org.osgi.service.component.annotations.Component;

/** Moves to the best neighbour even if it is worse, but not to a state that it has lately left. */
@Component
@Algorithm(
    name = "mildest-descent",
    summary = "Moves to the best neighbour, even a worse one",
    advice = "Climbs out of a local optimum by the gentlest way",
    literature = "Hansen (1986)")
public record MildestDescent(
    @Option(value = "For how many moves a state may not be visited again", min = 1) int memory,
    LocalSearch climb)
    implements Searcher {
  /** With the defaults. */
  public MildestDescent() {
    this(20, new LocalSearch(4, 300));
  }

  @Override
  public <S> Found<S> search(SearchSpace<S> space, ToDoubleFunction<S> cost, Run run) {
    return climb.<S>search(
        space,
        cost,
        () -> {
          Deque<S> lately = new ArrayDeque<>();
          return (at, tally, stream) -> {
            lately.addFirst(at.state());
            if (lately.size() > memory) {
              lately.removeLast();
            }
            return LocalSearch.best(
                space
                    .neighbors(at.state())
                    .filter(
                        state -> lately.stream().noneMatch(old -> Objects.deepEquals(old, state))),
                tally);
          };
        },
        run);
  }
}
